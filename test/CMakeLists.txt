# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# GCC spends an eighth of its time on collecting garbage, unless it may hold a gigabyte.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1000000>)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR}/test ${PROJECT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC boost_succinct)

# Most of the tests' time is compilation. Those on small graphs are compiled as they are, and those
# on large ones, with the oracles, a little optimized. Each kind has the headers read once.
set(unoptimized $<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<STREQUAL:$<CONFIG>,>>)
set(lightly_optimized $<${unoptimized}:-Og>)
target_compile_options(test_support PRIVATE ${lightly_optimized})
# Boost.Test itself, which takes no time to run.
set_source_files_properties(support/main.cpp PROPERTIES
  SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS $<${unoptimized}:-O0>)
file(CONFIGURE OUTPUT plain_prefix.cpp CONTENT "")
add_library(plain_prefix OBJECT ${CMAKE_CURRENT_BINARY_DIR}/plain_prefix.cpp)
target_link_libraries(plain_prefix PRIVATE test_support)
foreach(target test_support plain_prefix)
  target_precompile_headers(${target} PRIVATE support/prefix.hpp)
endforeach()

# Every *_test.cpp is one program. Those in memory/ count the heap through operator new.
file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(source IN LISTS tests)
  string(REPLACE "_test.cpp" "" name ${source})
  string(REPLACE "/" "_" target test_${name})
  add_executable(${target} ${source})
  target_link_libraries(${target} PRIVATE test_support)
  if(name MATCHES "^memory/")
    target_link_libraries(${target} PRIVATE heap_meter)
  endif()
  if(name MATCHES "^(bfs/threads|paths/diameter)$")
    target_link_libraries(${target} PRIVATE threaded)
  elseif(name STREQUAL bfs/large_numbers) # its planes have 2^32 bits
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O2>)
  elseif(name MATCHES "^(callers/|memory/|work/|paths/(find_path|distance_table)$)")
    target_compile_options(${target} PRIVATE ${lightly_optimized})
    target_precompile_headers(${target} REUSE_FROM test_support)
  elseif(NOT name STREQUAL graph/other_graphs) # vector_as_graph.hpp must come before the rest
    target_precompile_headers(${target} REUSE_FROM plain_prefix)
  endif()
  add_test(NAME ${name} COMMAND ${target})
endforeach()

if(OpenMP_CXX_FOUND)
  add_library(without_openmp OBJECT mixed_openmp/without.cpp)
  target_link_libraries(without_openmp PRIVATE test_support)
  add_executable(test_mixed_openmp $<TARGET_OBJECTS:without_openmp> mixed_openmp/with.cpp)
  target_link_libraries(test_mixed_openmp PRIVATE test_support threaded)
  # Inlining would hide a clash.
  foreach(target without_openmp test_mixed_openmp)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  endforeach()
  add_test(NAME mixed_openmp COMMAND test_mixed_openmp)
endif()

add_test(NAME misuse COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/misuse/run ${CMAKE_CXX_COMPILER}
  -I$<JOIN:$<TARGET_PROPERTY:Boost::headers,INTERFACE_INCLUDE_DIRECTORIES>,$<SEMICOLON>-I>
  COMMAND_EXPAND_LISTS)

if(TARGET mpi_support)
  add_executable(test_mpi mpi/levels.cpp)
  target_link_libraries(test_mpi PRIVATE test_support mpi_support heap_meter)
  foreach(ranks 1 2 4)
    add_test(NAME mpi/${ranks}_ranks
      COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/mpi/launch ${ranks} $<TARGET_FILE:test_mpi>)
    set_tests_properties(mpi/${ranks}_ranks PROPERTIES TIMEOUT 300 RUN_SERIAL ON)
  endforeach()
endif()

if(TARGET succinct-graph)
  # Its parts instantiate the same templates, and its tests read large graphs.
  if(NOT CMAKE_BUILD_TYPE)
    set_target_properties(succinct-graph PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
  target_compile_options(succinct-graph PRIVATE ${lightly_optimized})
  set(BOOST_SUCCINCT_DATA ${PROJECT_SOURCE_DIR}/../shared/data CACHE PATH
      "The folder of public graphs and their expected.tsv")
  foreach(script commands outputs help)
    add_test(NAME tool/${script}
      COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/tool/${script}.sh $<TARGET_FILE:succinct-graph>)
  endforeach()
  add_test(NAME tool/public_graphs
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/tool/public_graphs.sh $<TARGET_FILE:succinct-graph>
            ${BOOST_SUCCINCT_DATA})
  set_tests_properties(tool/public_graphs PROPERTIES SKIP_RETURN_CODE 77)
endif()

# The longest start first, so that none runs alone at the end.
foreach(name tool/public_graphs misuse every_algorithm)
  if(TEST ${name})
    set_tests_properties(${name} PROPERTIES COST 100)
  endif()
endforeach()

file(GLOB benchmarks CONFIGURE_DEPENDS benchmark/*.cpp)
add_executable(benchmark EXCLUDE_FROM_ALL ${benchmarks})
target_link_libraries(benchmark PRIVATE threaded heap_meter)
# Most programs are built so.
file(GLOB everyday benchmark/everyday_*.cpp)
set_source_files_properties(${everyday} PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O2>)
find_path(LEMON_INCLUDE_DIR lemon/static_graph.h)
find_library(LEMON_LIBRARY NAMES lemon emon)
if(LEMON_INCLUDE_DIR AND LEMON_LIBRARY)
  target_sources(benchmark PRIVATE benchmark/peers/lemon.cpp)
  target_compile_definitions(benchmark PRIVATE BENCHMARK_LEMON)
  target_include_directories(benchmark SYSTEM PRIVATE ${LEMON_INCLUDE_DIR})
  target_link_libraries(benchmark PRIVATE ${LEMON_LIBRARY})
endif()
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  pkg_check_modules(igraph QUIET IMPORTED_TARGET igraph>=0.10 igraph<1)
endif()
if(TARGET PkgConfig::igraph)
  target_sources(benchmark PRIVATE benchmark/peers/igraph.cpp)
  target_compile_definitions(benchmark PRIVATE BENCHMARK_IGRAPH)
  target_link_libraries(benchmark PRIVATE PkgConfig::igraph)
endif()

add_executable(large_graph EXCLUDE_FROM_ALL benchmark/large/large_graph.cpp)
target_link_libraries(large_graph PRIVATE boost_succinct)
