// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_IO_SIGNAL_PAUSE_HPP
#define BOOST_SUCCINCT_IO_SIGNAL_PAUSE_HPP

// io::signal_pause, which holds back a thread's signals.

#include <boost_succinct/detail/storage/common/signal_pause.hpp>

#endif
