// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/path_edges.hpp>
#include <boost_succinct/path_finder.hpp>
#include <boost_succinct/search_ranges.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

struct road {
    std::string name;
    int minutes;
};

using graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, road>;
using minutes_map = boost::property_map<graph, int road::*>::const_type;

class route_service {
public:
    route_service(const graph& g, std::size_t landmark)
        : g_(g), minutes_(get(&road::minutes, g)), from_landmark_(num_vertices(g)),
          finder_(boost_succinct::make_path_finder(g, boost::weight_map(minutes_))) {
        for (const auto& step :
             boost_succinct::nearest_first_range(g, landmark, boost::weight_map(minutes_)))
            from_landmark_[step.vertex] = step.distance;
    }

    void print_route(std::size_t s, std::size_t t) {
        // No way from v to t is shorter than the difference of their distances from the landmark.
        const auto found = finder_(
            s, t, [&](std::size_t v) { return std::abs(from_landmark_[t] - from_landmark_[v]); });
        for (const auto& e : boost_succinct::path_edges(g_, found, boost::weight_map(minutes_)))
            std::cout << g_[e].name << ", ";
        std::cout << found.length << " minutes\n";
    }

    // A range ends before distance_inf.
    void print_within(std::size_t s, int limit) const {
        std::cout << "under " << limit << " minutes:";
        for (const auto& step : boost_succinct::nearest_first_range(
                 g_, s, boost::weight_map(minutes_).distance_inf(limit)))
            std::cout << ' ' << step.vertex;
        std::cout << '\n';
    }

private:
    const graph& g_;
    minutes_map minutes_;
    std::vector<int> from_landmark_;
    boost_succinct::path_finder_for<graph, minutes_map> finder_;
};

int main() {
    graph g(4);
    add_edge(0, 1, {"Old Lane", 9}, g);
    add_edge(0, 1, {"the bypass", 4}, g);
    add_edge(1, 2, {"Mill Road", 3}, g);
    add_edge(0, 2, {"Hill Street", 8}, g);
    add_edge(2, 3, {"Quay Road", 6}, g);

    route_service service(g, 3);
    service.print_route(0, 3);
    service.print_within(0, 10);
}
