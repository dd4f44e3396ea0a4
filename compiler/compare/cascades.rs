//! Whether two cascades decide alike, though their actions differ or stand in another order.
//!
//! No label is looked at. The two are put to every set of types, under every outcome of their
//! rules, which is more than labels can bring about. Few sets need a visit, since most share their
//! trigger states.

use rustc_hash::FxHashMap;

use crate::automata::{Interner, Work};
use crate::engine::{Effect, Engine, TriggerState, TriggerStates};
use crate::search::{RuleAssumptions, RuleOf, Subject};

/// `are_alike` tells whether a rule of the old ruleset matches as one of the new does. False too if
/// the work runs out.
pub fn decide_alike(
    engines: [&Engine; 2],
    mut are_alike: impl FnMut([u32; 2]) -> bool,
    work: &Work,
) -> bool {
    let mut states = engines.map(|engine| TriggerStates::new(&engine.cascade));
    let originals = states[0].rules();
    let twin = |rule| {
        Some((
            rule,
            *originals.iter().find(|&&old| are_alike([old, rule]))?,
        ))
    };
    let twins: FxHashMap<u32, u32> = states[1].rules().into_iter().filter_map(twin).collect();
    let question = |engine, rule| match twins.get(&rule) {
        Some(&rule) if engine == 1 => RuleOf { engine: 0, rule },
        _ => RuleOf { engine, rule },
    };

    let effects = shared_effects(engines);
    let mut pairs = Interner::starting_with([TriggerState::default(); 2]);
    let mut visited = 0;
    while (visited as usize) < pairs.len() {
        let pair = pairs[visited];
        let differ = |assumed: &mut RuleAssumptions| {
            let [old, new] = [0, 1].map(|side| {
                let matches = |rule| assumed.matches(Subject::Variant, question(side, rule));
                (engines[side].cascade).name(states[side].disposition(pair[side], matches))
            });
            old != new
        };
        let outcomes = RuleAssumptions::satisfy(work, differ);
        if !matches!(outcomes, Ok(None)) || work.charge(8 * effects.len()).is_err() {
            return false;
        }
        for effect in &effects {
            pairs.intern([0, 1].map(|side| states[side].after(pair[side], effect[side])));
        }
        visited += 1;
    }
    true
}

/// What each step does under the two. A type that only one has is on a mapping that differs anyway.
fn shared_effects([old, new]: [&Engine; 2]) -> Vec<[Effect; 2]> {
    let [old, new] = [old, new].map(|engine| {
        let arrows = (0..engine.entries.len() as u32).flat_map(|member| engine.arrows(member));
        FxHashMap::from_iter(arrows.map(|arrow| (engine.kind(arrow), arrow.effect)))
    });
    let shared = (old.iter()).filter_map(|(kind, &effect)| Some([effect, *new.get(kind)?]));
    let mut effects = Vec::from_iter(shared.chain([[Effect::UNMAPPED; 2]]));
    effects.sort_unstable();
    effects.dedup();
    effects
}
