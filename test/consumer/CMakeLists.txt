# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

# As FetchContent leaves Boost: Boost::headers is empty, and each library has its own target.
if(MODULAR_BOOST)
  foreach(library headers graph)
    add_library(boost_${library} INTERFACE)
    add_library(Boost::${library} ALIAS boost_${library})
  endforeach()
  target_compile_definitions(boost_graph INTERFACE HAS_BOOST_GRAPH)
  add_compile_definitions(NEEDS_BOOST_GRAPH)
endif()

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(boost_succinct GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${COMMIT})
  FetchContent_MakeAvailable(boost_succinct)
else()
  find_package(boost_succinct 0.1 REQUIRED)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE boost_succinct::boost_succinct)

add_executable(files EXCLUDE_FROM_ALL files.cpp convert.cpp)
target_link_libraries(files PRIVATE boost_succinct::boost_succinct)
if(TARGET boost_succinct::storage)
  add_executable(files_compiled EXCLUDE_FROM_ALL files.cpp convert.cpp)
  target_link_libraries(files_compiled PRIVATE boost_succinct::storage)
endif()
