// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_IDS_HPP
#define BOOST_SUCCINCT_DETAIL_STORAGE_WEBGRAPH_IDS_HPP

#include <boost_succinct/detail/storage/common/config.hpp>
#include <boost_succinct/detail/storage/mapped/ids.hpp>
#include <boost_succinct/detail/storage/webgraph/properties.hpp>

#include <vector>

// The BV format numbers its nodes from 0. By WebGraph's custom, line k + 1 of BASENAME.ids has
// another id for node k. Such a file is trusted only if the properties have its checksum.

namespace boost_succinct::detail {

class bv_ids {
public:
    BOOST_SUCCINCT_DECL bv_ids(const std::filesystem::path& basename, const bv_properties& p,
                               bool are_wanted);

    const id_section& section() const noexcept { return section_; }

    std::string note;

private:
    std::vector<word> entries_;
    std::string names_;
    lazy_id_table table_;
    id_section section_;
};

} // namespace boost_succinct::detail

#ifndef BOOST_SUCCINCT_SEPARATE_COMPILATION
#include <boost_succinct/detail/storage/webgraph/ids.ipp>
#endif

#endif
