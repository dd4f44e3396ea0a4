//! Moves a cursor over one code point, branching where a new member begins.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Cursor, Demand, Reader, Snapshot};
use crate::engine::Step;

/// The ways to treat one member: what each demands, and a value to tell it by.
type Ways<'e, T> = Box<dyn Fn(&Reader<'e>, u32) -> Vec<(Vec<Demand<'e>>, T)> + 'e>;

pub struct Choices<'e, T> {
    ways: Ways<'e, T>,
    /// The ways that begin with a code point, each as a cursor just past it.
    begun: FxHashMap<(Snapshot, char), Vec<(Cursor, T)>>,
}

impl Choices<'_, Step> {
    /// One way for each step that a member can take.
    pub fn of_steps() -> Self {
        Self::new(|reader, member| {
            reader
                .engine
                .steps(member)
                .map(|step| (reader.step(step), step))
                .collect()
        })
    }
}

impl<'e, T: Clone> Choices<'e, T> {
    pub fn new(ways: impl Fn(&Reader<'e>, u32) -> Vec<(Vec<Demand<'e>>, T)> + 'e) -> Self {
        Self {
            ways: Box::new(ways),
            begun: FxHashMap::default(),
        }
    }

    /// The cursors that survive `code_point`, each with the way chosen if a member begins there.
    /// `behind` is the reader's snapshot before the code point.
    pub fn advance(
        &mut self,
        reader: &mut Reader<'e>,
        behind: Snapshot,
        cursor: Cursor,
        code_point: char,
    ) -> SmallVec<[(Cursor, Option<T>); 4]> {
        let mut cursors = SmallVec::new();
        reader.work.spend(1);
        let Some(obligations) = reader.pending_contexts.step(cursor.obligations, code_point) else {
            return cursors;
        };
        if let Some(unread) = cursor.unread.checked_sub(1) {
            cursors.push((
                Cursor {
                    unread,
                    obligations,
                },
                None,
            ));
            return cursors;
        }
        let ways = &self.ways;
        let begun = self
            .begun
            .entry((behind, code_point))
            .or_insert_with(|| begin(ways, reader, behind, code_point));
        reader.work.spend(begun.len());
        for (begun, value) in begun {
            let joined = reader.pending_contexts.join(obligations, begun.obligations);
            cursors.extend(joined.map(|obligations| {
                (
                    Cursor {
                        obligations,
                        ..*begun
                    },
                    Some(value.clone()),
                )
            }));
        }
        cursors
    }
}

fn begin<'e, T>(
    ways: &Ways<'e, T>,
    reader: &mut Reader<'e>,
    behind: Snapshot,
    code_point: char,
) -> Vec<(Cursor, T)> {
    let mut begun = Vec::new();
    for member in reader.engine.members_from(code_point) {
        let unread = reader.engine.entry(member).text.len() as u32 - 1;
        for (demands, value) in ways(reader, member) {
            if reader.work.is_spent() {
                return begun;
            }
            let obligations = reader
                .open(behind, member, demands)
                .and_then(|obligations| reader.pending_contexts.step(obligations, code_point));
            begun.extend(obligations.map(|obligations| {
                (
                    Cursor {
                        unread,
                        obligations,
                    },
                    value,
                )
            }));
        }
    }
    begun
}
