//! Which owners of records are registered names.
//!
//! A name that is delegated below the apex is one; the apex and glue are not. Some registries put
//! a holder's own records into the zone in place of a delegation. Such an *undelegated* name is
//! taken too, so it is handed over where names are compared.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::name::Name;
use super::record::{Kind, Record};
use crate::labels::list::batch::Owner;
use crate::labels::list::domain::{Position, ZoneName};
use crate::labels::list::tally::{Remark, Tally};

/// Records with one owner that follow one another. Only at its end is it known what the owner is.
struct Run {
    name: Name,
    line: usize,
    kinds: Vec<Kind>,
}

/// What the apex is known by.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Evidence {
    Nothing,
    FirstOrigin,
    Soa,
    Option,
}

pub struct Delegations {
    apex: ZoneName,
    evidence: Evidence,
    run: Option<Run>,
    /// The name servers of an apex that is known by `$ORIGIN` alone, and may prove to be none.
    doubtful_apex: Option<Run>,
    /// The apex of the last `SOA` record, if it may be a registered name.
    zone_owner: Option<Owner>,
    /// The label that was handed over last, as delegated and as not.
    previous: [String; 2],
    /// Names just below the apex with nothing but addresses: glue, if they are among `servers`.
    addressed: IndexMap<String, Owner>,
    servers: FxHashSet<String>,
    pub includes_undelegated: bool,
    pub found: Vec<Owner>,
    pub tally: Tally,
}

impl Delegations {
    pub fn new(zone: Option<&ZoneName>, tally: Tally) -> Self {
        Self {
            apex: zone.cloned().unwrap_or_else(|| Name::unknown().to_zone()),
            evidence: zone.map_or(Evidence::Nothing, |_| Evidence::Option),
            run: None,
            doubtful_apex: None,
            zone_owner: None,
            previous: Default::default(),
            addressed: IndexMap::new(),
            servers: FxHashSet::default(),
            includes_undelegated: false,
            found: Vec::new(),
            tally,
        }
    }

    /// Gives a name whose origin is unknown that of the zone, if the user has named it.
    pub fn complete(&self, mut name: Name) -> Name {
        if self.evidence == Evidence::Option {
            name.place_in(&self.apex);
        }
        name
    }

    pub fn set_origin(&mut self, origin: &Name) {
        if self.evidence == Evidence::Nothing {
            self.end_run();
            (self.apex, self.evidence) = (origin.to_zone(), Evidence::FirstOrigin);
        }
    }

    pub fn add(&mut self, owner: &Name, line: usize, record: &Record, origin: &Name) {
        let mut run = self
            .run
            .take_if(|run| run.name.is_same(owner))
            .unwrap_or_else(|| {
                self.end_run();
                let (name, kinds) = (owner.clone(), Vec::new());
                Run { name, line, kinds }
            });
        if !run.kinds.contains(&record.kind) {
            run.kinds.push(record.kind);
        }
        self.run = Some(run);
        // A second zone in the file takes the place of the first, unless it is a name in it.
        let is_apex = record.kind == Kind::Soa
            && match self.evidence {
                Evidence::Nothing | Evidence::FirstOrigin => true,
                Evidence::Soa => owner.position_in(&self.apex) == Position::Outside,
                Evidence::Option => false,
            };
        if is_apex {
            self.begin_zone();
            self.apex = owner.to_zone();
            self.evidence = if owner.is_relative() {
                Evidence::Nothing
            } else {
                Evidence::Soa
            };
        }
        // Nearly all servers have too many dots to be just below the apex.
        if matches!(record.kind, Kind::NameServer | Kind::Soa)
            && record.data.matches('.').count() <= self.apex.a_labels().len() + 1
            && let Some(server) = Name::read(record.data, origin).map(|name| self.complete(name))
            && server.position_in(&self.apex) == Position::Below(1)
        {
            self.servers.insert(server.label(0).to_ascii_lowercase());
        }
    }

    /// Several zones in a file, such as `straße.de` and `maße.de`, are names of the one above them.
    fn begin_zone(&mut self) {
        let run = self
            .run
            .as_ref()
            .filter(|run| !run.name.label(1).is_empty());
        let owner = run.map(|run| run.owner(0));
        let earlier = std::mem::replace(&mut self.zone_owner, owner.clone());
        if self.evidence == Evidence::Soa {
            for owner in earlier.into_iter().chain(owner) {
                self.hand_over_undelegated(owner);
            }
        }
    }

    pub fn finish(&mut self) {
        self.end_run();
        for (label, owner) in std::mem::take(&mut self.addressed) {
            if !self.servers.contains(&label) {
                self.hand_over_undelegated(owner);
            }
        }
    }

    pub fn end_run(&mut self) {
        let Some(run) = self.run.take() else {
            return;
        };
        let has = |kind| run.kinds.contains(&kind);
        let (is_delegated, has_data) = (has(Kind::NameServer), has(Kind::Other) || has(Kind::Soa));
        match run.name.position_in(&self.apex) {
            Position::Apex if is_delegated && self.evidence == Evidence::FirstOrigin => {
                self.doubtful_apex = Some(run);
            }
            Position::Apex => {}
            Position::Below(depth)
                if is_delegated && (depth == 1 || self.evidence == Evidence::Option) =>
            {
                self.hand_over(run.owner(depth - 1));
            }
            // In `straße.co.uk`, `straße` is delegated, and `co` is in use.
            Position::Below(depth) if is_delegated => {
                self.hand_over(run.owner(0));
                self.hand_over_undelegated(run.owner(depth - 1));
            }
            Position::Below(depth) if has_data => self.hand_over_undelegated(run.owner(depth - 1)),
            Position::Below(1) if has(Kind::Address) => {
                let owner = run.owner(0);
                self.addressed.entry(owner.label.clone()).or_insert(owner);
            }
            // No name server is called so: the address is the holder's own.
            Position::Below(depth) if has(Kind::Address) && run.is_web_host() => {
                self.hand_over_undelegated(run.owner(depth - 1));
            }
            Position::Below(_) => {}
            Position::Outside if self.evidence == Evidence::Option => {
                if is_delegated {
                    self.tally
                        .add(Remark::OtherZone, Some(run.line), &run.name.text());
                }
            }
            Position::Outside if is_delegated => {
                if let Some(earlier) = self.doubtful_apex.take() {
                    self.hand_over(earlier.owner(0));
                }
                self.hand_over(run.owner(0));
            }
            Position::Outside if has_data => self.hand_over_undelegated(run.owner(0)),
            Position::Outside => {}
        }
    }

    fn hand_over(&mut self, owner: Owner) {
        // Glue may stand between the records of one name.
        let is_repeat = self
            .found
            .last()
            .is_some_and(|last| last.name == owner.name);
        if !owner.label.is_empty() && !is_repeat {
            self.previous[0].clone_from(&owner.label);
            self.found.push(owner);
        }
    }

    fn hand_over_undelegated(&mut self, owner: Owner) {
        // Wildcards and the names of services are nobody's.
        if owner.label.starts_with(['*', '_'])
            || owner.label.is_empty()
            || self.previous.contains(&owner.label)
        {
            return;
        }
        self.previous[1].clone_from(&owner.label);
        self.tally
            .add(Remark::Undelegated, Some(owner.line), &owner.label);
        self.found
            .extend(self.includes_undelegated.then_some(owner));
    }
}

impl Run {
    fn is_web_host(&self) -> bool {
        let first = self.name.label(0);
        first == "*" || first.eq_ignore_ascii_case("www")
    }

    /// The DNS ignores the case of ASCII letters, and many zones are written in capitals.
    fn owner(&self, label: usize) -> Owner {
        Owner {
            line: self.line,
            name: self.name.text(),
            label: self.name.label(label).to_ascii_lowercase(),
        }
    }
}
