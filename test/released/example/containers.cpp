// Copyright 2026 The boost_succinct authors.
// Distributed under the Boost Software License, Version 1.0: see LICENSE.

#include <boost_succinct/container/choice_dictionary.hpp>
#include <boost_succinct/container/ternary_array.hpp>

#include <iostream>

int main() {
    // The sieve of Eratosthenes: the set shrinks while the outer loop walks it.
    boost_succinct::choice_dictionary primes(30);
    for (std::size_t i = 2; i < 30; ++i)
        primes.insert(i);
    for (const std::size_t p : primes)
        for (std::size_t multiple = p * p; multiple < 30; multiple += p)
            primes.erase(multiple);
    std::cout << primes.size() << " primes, the least " << primes.choice() << '\n';

    boost_succinct::ternary_array trits(1000);
    trits.set(700, 2);
    std::cout << "the first 2 is at " << trits.find(2, 0, trits.size()) << '\n';
}
