// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#ifndef BOOST_SUCCINCT_DETAIL_QUERY_SEARCH_RANGE_HPP
#define BOOST_SUCCINCT_DETAIL_QUERY_SEARCH_RANGE_HPP

#include <boost_succinct/detail/call/check_arguments.hpp>
#include <boost_succinct/detail/call/sources.hpp>
#include <boost_succinct/detail/query/resident.hpp>
#include <boost_succinct/search_step.hpp>

#include <boost/iterator/iterator_facade.hpp>
#include <boost/range/begin.hpp>
#include <boost/range/end.hpp>
#include <boost/range/iterator_range.hpp>

#include <initializer_list>

namespace boost_succinct::detail {

/// A search that pauses at each vertex, with its sources.
template <class Resident, class SourcesArgument>
class paused_search : Resident {
    using vertex_type = typename Resident::vertex_type;

public:
    using element = typename Resident::engine_type::element;

    template <class Policy, class Graph, class Params>
    paused_search(const Policy& policy, Graph&& g, SourcesArgument&& sources, const Params& params)
        : Resident(policy, std::forward<Graph>(g), params, sizeof(paused_search)),
          sources_(std::forward<SourcesArgument>(sources)), left_(detail::bounds_of(sources_)),
          is_done_(this->engine() == nullptr) {
        if constexpr (can_look_ahead())
            if (left_.first != left_.second)
                this->check(static_cast<vertex_type>(*left_.first));
    }

    const element& current() const noexcept { return at_; }
    bool is_done() const noexcept { return is_done_; }

    void start() {
        if (!has_begun_ && !is_done_)
            advance();
    }

    void prune() noexcept { is_pruned_ = has_begun_; }

    void restart(const vertex_type& s) {
        this->check(s);
        if ((is_done_ = this->engine() == nullptr))
            return;
        this->begin_query();
        this->engine()->restart();
        new_source_ = s;
        is_restarted_ = true;
        has_begun_ = is_pruned_ = false;
    }

    void advance() {
        is_done_ = true; // an exception ends the search
        is_done_ = !this->engine()->advance(at_, has_begun_, is_pruned_, *this);
        has_begun_ = true;
        is_pruned_ = false;
    }

    /// For the engine.
    BOOST_NOINLINE std::optional<vertex_type> next() {
        if (is_restarted_ || left_.first == left_.second)
            return std::exchange(new_source_, std::nullopt);
        const auto s = static_cast<vertex_type>(*left_.first);
        ++left_.first;
        this->check(s);
        return s;
    }

private:
    using bounds = bounds_t<std::remove_reference_t<SourcesArgument>>;

    static constexpr bool can_look_ahead() noexcept {
        if constexpr (is_valid<category_of, typename bounds::first_type>)
            return traverses<typename bounds::first_type, boost::forward_traversal_tag>;
        else
            return false;
    }

    SourcesArgument sources_; // a reference, unless it was a temporary
    bounds left_;
    element at_{};
    std::optional<vertex_type> new_source_;
    bool is_restarted_ = false;
    bool has_begun_ = false;
    bool is_pruned_ = false; // of that vertex
    bool is_done_;
};

/// A single-pass range of the vertices of a search. Its copies and its iterators share that search.
template <class Search>
class search_range {
public:
    using value_type = typename Search::element;

    class iterator
        : public boost::iterator_facade<iterator, const value_type, std::input_iterator_tag> {
    public:
        explicit iterator(Search* search = nullptr) noexcept : search_(search) {}

    private:
        friend boost::iterator_core_access;

        const typename Search::element& dereference() const noexcept { return search_->current(); }
        void increment() { search_->advance(); }
        bool is_end() const noexcept { return search_ == nullptr || search_->is_done(); }
        bool equal(const iterator& other) const noexcept { return is_end() == other.is_end(); }

        Search* search_;
    };
    using const_iterator = iterator;

    explicit search_range(std::shared_ptr<Search> search) noexcept : search_(std::move(search)) {}

    /// At the current vertex, if the search has begun.
    iterator begin() const {
        search_->start();
        return iterator(search_.get());
    }

    static iterator end() noexcept { return iterator(); }

    /// Counting would use the range up. Without this, std::ranges::size finds boost::size, which
    /// counts.
    friend void size(const search_range&) = delete;

    /// Skips the edges of the current vertex.
    void prune() const noexcept { search_->prune(); }

    /// For a breadth-first range: starts a new search from s, in the memory of the last.
    void restart(const decltype(value_type::vertex)& s) const { search_->restart(s); }

private:
    std::shared_ptr<Search> search_;
};

/// The overloads of a function that makes a range on this Engine.
template <template <class...> class Engine, unsigned Needs = needs::search>
struct range_maker {
    template <
        class K, class A, class Graph, class Sources, class Params = boost::no_named_parameters,
        std::enable_if_t<!std::is_same_v<std::decay_t<Sources>, std::decay_t<Params>>, int> = 0>
    auto operator()(const space::policy<K, A>& policy, Graph&& g, Sources&& sources,
                    const Params& params = Params()) const {
        using vertex_type = source_t<std::decay_t<Graph>>;
        if constexpr (!detail::accepts<Needs, std::decay_t<Graph>, Params>()) {
            return std::vector<search_step<vertex_type>>();
        } else if constexpr (std::is_convertible_v<Sources, vertex_type>) {
            return (*this)(policy, std::forward<Graph>(g),
                           std::array<vertex_type, 1>{{static_cast<vertex_type>(sources)}}, params);
        } else if constexpr (!detail::accepts_sources<vertex_type, Sources>()) {
            return std::vector<search_step<vertex_type>>();
        } else if constexpr (std::is_array_v<std::remove_reference_t<Sources>>) {
            return (*this)(policy, std::forward<Graph>(g), std::begin(sources), std::end(sources),
                           params);
        } else {
            using search = paused_search<resident<Engine, K, A, held<Graph>, Params>, Sources>;
            return search_range<search>(detail::make_resident<search>(
                policy, std::forward<Graph>(g), std::forward<Sources>(sources), params));
        }
    }

    template <class K, class A, class Graph, class Iterator,
              class Params = boost::no_named_parameters>
    auto operator()(const space::policy<K, A>& policy, Graph&& g, Iterator first, Iterator last,
                    const Params& params = Params()) const {
        return (*this)(policy, std::forward<Graph>(g), std::pair(first, last), params);
    }

    template <class K, class A, class Graph, class Params = boost::no_named_parameters>
    auto operator()(const space::policy<K, A>& policy, Graph&& g,
                    std::initializer_list<source_t<std::decay_t<Graph>>> sources,
                    const Params& params = Params()) const {
        return (*this)(policy, std::forward<Graph>(g), std::vector(sources), params);
    }

    template <class Graph, class... Rest, if_graph<std::decay_t<Graph>> = 0>
    auto operator()(Graph&& g, Rest&&... rest) const {
        return (*this)(space::fast, std::forward<Graph>(g), std::forward<Rest>(rest)...);
    }

    template <class Graph, class Params = boost::no_named_parameters>
    auto operator()(Graph&& g, std::initializer_list<source_t<std::decay_t<Graph>>> sources,
                    const Params& params = Params()) const {
        return (*this)(space::fast, std::forward<Graph>(g), sources, params);
    }
};

} // namespace boost_succinct::detail

#endif
