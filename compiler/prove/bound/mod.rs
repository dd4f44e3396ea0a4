//! `allocatable-bound`: the most allocatable variants that any label has, by an antichain search (De
//! Wulf, Doyen, Henzinger and Raskin, "Antichains: A New Algorithm for Checking Universality of
//! Finite Automata", 2006), here over vectors of counts.
//!
//! A `CountVector` counts the unfinished variants of a label's beginning, by state. Reading on maps
//! the counts linearly, with no negative weight. So if two beginnings reach the same states with
//! the counts (2, 1) and (1, 1), no ending gives the second more variants, and it needs no visit.
//! Only the maximal vectors are kept. Either the visits end, and the best of them is the exact
//! maximum, or the records keep rising, and `growth` finds the part of a label that raises them.

mod antichain;
mod count_vectors;
mod growth;
