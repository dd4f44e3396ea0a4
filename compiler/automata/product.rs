//! Runs rules side by side: a breadth-first search of the product of their automata.

use smallvec::SmallVec;

use super::{Alphabet, Dfa, Exhausted, Interner, State, Symbol, Work};

/// What a word is made of.
pub trait Piece {
    /// The piece, in the alphabet of the rule with that number.
    fn symbols(&self, rule: usize) -> &[Symbol];
}

impl Piece for Vec<Symbol> {
    fn symbols(&self, _: usize) -> &[Symbol] {
        self
    }
}

/// One code point, for two rules that were compiled apart.
impl Piece for [Symbol; 2] {
    fn symbols(&self, rule: usize) -> &[Symbol] {
        &self[rule..=rule]
    }
}

impl Alphabet {
    /// The pieces that spell every text.
    pub fn pieces(&self) -> Vec<Vec<Symbol>> {
        let symbols = 0..self.len() as Symbol;
        symbols.map(|symbol| vec![symbol]).collect()
    }
}

/// A word of the fewest pieces, one of `first` and then any of `rest`, that each rule matches or
/// does not, as is asked beside it.
pub fn shortest_word<'p, P: Piece>(
    rules: &[(&Dfa, bool)],
    first: &'p [P],
    rest: &'p [P],
    work: &Work,
) -> Result<Option<Vec<&'p P>>, Exhausted> {
    let start: SmallVec<[State; 4]> = rules.iter().map(|(dfa, _)| dfa.start()).collect();
    // The empty word stands apart, since it is no answer and has pieces of its own.
    let mut tuples = Interner::starting_with((true, start));
    let mut arrivals: Vec<Option<(u32, &P)>> = vec![None];
    let mut from = 0;
    while (from as usize) < tuples.len() {
        let (is_empty, states) = tuples[from].clone();
        for piece in if is_empty { first } else { rest } {
            work.charge(rules.len().max(1) * piece.symbols(0).len())?;
            let read = |(rule, &state): (usize, &State)| {
                let symbols = piece.symbols(rule).iter();
                symbols.fold(state, |state, &symbol| rules[rule].0.step(state, symbol))
            };
            let next: SmallVec<_> = states.iter().enumerate().map(read).collect();
            let runs = || rules.iter().zip(&next);
            if runs().all(|(&(dfa, wanted), &state)| dfa.accepts(state) == wanted) {
                let back = std::iter::successors(Some((from, piece)), |&(tuple, _)| {
                    arrivals[tuple as usize]
                });
                let mut word: Vec<&P> = back.map(|(_, piece)| piece).collect();
                word.reverse();
                return Ok(Some(word));
            }
            let is_lost = runs().any(|(&(_, wanted), &state)| Dfa::outcome(state) == Some(!wanted));
            if !is_lost && tuples.intern((false, next)) as usize == arrivals.len() {
                arrivals.push(Some((from, piece)));
                // A tuple holds memory, so it weighs more than a step.
                work.spend(8);
            }
        }
        from += 1;
    }
    Ok(None)
}
