// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_TEST_SUPPORT_ARCHIVED_HPP
#define BOOST_SUCCINCT_TEST_SUPPORT_ARCHIVED_HPP

// The bundles of the archives in test/fixtures.

#include <boost/serialization/nvp.hpp>
#include <boost/serialization/version.hpp>

#include <new>

namespace test {

/// One class in several releases of a program. It has no default, and from version 2 on it also
/// saves its lanes.
template <unsigned Version>
struct road {
    road(int length, int width) : metres(length), lanes(width) {}

    template <class Archive>
    void serialize(Archive&, unsigned) {}

    int metres;
    int lanes;
};

template <class Archive, unsigned Version>
void save_construct_data(Archive& archive, const road<Version>* r, unsigned) {
    archive << boost::serialization::make_nvp("metres", r->metres);
    if (Version >= 2)
        archive << boost::serialization::make_nvp("lanes", r->lanes);
}

template <class Archive, unsigned Version>
void load_construct_data(Archive& archive, road<Version>* place, unsigned saved_version) {
    int metres = 0;
    int lanes = 1;
    archive >> boost::serialization::make_nvp("metres", metres);
    if (saved_version >= 2)
        archive >> boost::serialization::make_nvp("lanes", lanes);
    ::new (place) road<Version>(metres, lanes);
}

} // namespace test

template <unsigned Version>
struct boost::serialization::version<test::road<Version>> : mpl::int_<Version> {};

#endif
