use lgrc::{Application, Budget, ErrorKind, Relation};

use super::{label, labels, zone};

const GERMAN: &str = "char a..z, ä, ü, ß, ss\nß ~ ss\nß a--> ss";
const ONE_WAY: &str = "char a, l, à, â\na x--> à, â";

#[test]
fn an_existing_name_is_found_by_key_in_whatever_form_it_was_stored() {
    let zone = zone(&[GERMAN]);
    for (existing, new) in [
        ("MASSE", "maße"),
        ("MÜSSEN", "müßen"),
        ("mu\u{308}ssen", "müßen"),
    ] {
        let (existing, new) = (label(existing), label(new));
        assert!(zone.keys_of_existing(&existing).contains(&zone.key(&new)));
        assert_eq!(zone.collisions(&new, [existing]).unwrap().len(), 1);
    }
}

#[test]
fn an_existing_name_is_compared_as_it_is_written_too() {
    let zone = zone(&["char a, ä, x, U+0308, {a U+0308}\n{a U+0308} ~ x"]);
    for new in ["x", "ä"] {
        let found = zone.collisions(&label(new), [label("a\u{308}")]).unwrap();
        assert_eq!(found.len(), 1, "{new}");
    }
}

#[test]
fn a_label_that_no_table_knows_collides_with_itself_alone() {
    let zone = zone(&[GERMAN]);
    let groups = zone
        .collide(labels(&["café", "cafés"]), labels(&["CAFÉ"]))
        .unwrap();
    assert_eq!(groups.len(), 1);
    assert_eq!(groups[0].index, "café");
    assert_eq!(groups[0].reasons[0].relation, Relation::SameLabel);
}

#[test]
fn an_application_names_its_table_and_meets_the_others() {
    let zone = zone(&[GERMAN, ONE_WAY]);
    assert_eq!(zone.tables(&label("la")), ["0", "1"]);
    let granted = |table: &str, existing: &str| {
        let mut application = Application::new(label("là"));
        application.table = Some(table.to_owned());
        zone.apply(&application, [label(existing)])
            .map(|decision| decision.granted.len())
    };
    assert_eq!(granted("0", "al").unwrap(), 0);
    assert_eq!(granted("1", "al").unwrap(), 1);
    assert_eq!(granted("1", "la").unwrap(), 0);
    assert_eq!(granted("2", "al").unwrap_err().kind(), ErrorKind::Argument);
}

#[test]
fn a_search_that_is_cut_short_is_never_free() {
    let cancelled = Budget::default();
    cancelled.cancel();
    for (budget, kind) in [
        (Budget::with_steps(2), ErrorKind::Limit),
        (cancelled, ErrorKind::Cancelled),
    ] {
        let (zone, new, existing) = (
            zone(&[ONE_WAY]).within(&budget),
            label("làl"),
            [label("lal")],
        );
        assert_eq!(zone.collisions(&new, &existing).unwrap_err().kind(), kind);
        assert_eq!(zone.collide([&new], &existing).unwrap_err().kind(), kind);
        let decision = zone.apply(&Application::new(new), &existing).unwrap();
        assert!(decision.granted.is_empty() && decision.steps[1].undecided);
    }
}

#[test]
fn a_crowded_key_is_searched_in_few_steps_for_each_label() {
    let spell = |number: u32| {
        let letter = |place: u32| if number >> place & 1 == 0 { 'à' } else { 'â' };
        (0..11).map(letter).collect::<String>()
    };
    let mut crowd: Vec<_> = (0..1 << 11).map(spell).collect();
    crowd.push("aa".to_owned() + &"à".repeat(9));
    let zone = zone(&[ONE_WAY]).within(&Budget::with_steps(100));
    let groups = zone.collide(labels(&crowd), labels(&["l"])).unwrap();
    assert_eq!(
        groups
            .iter()
            .map(|group| group.labels.len())
            .collect::<Vec<_>>(),
        [5]
    );
}

#[test]
fn mappings_that_lead_to_invalid_variants_make_no_collision_in_a_crowd() {
    let zone = zone(&["char a, b, c\na bad--> b\na x--> c\nif any-variant = bad => invalid"]);
    let spell = |number: u32| {
        let letter = |place: u32| if number >> place & 1 == 0 { 'a' } else { 'b' };
        (0..8).map(letter).collect::<String>()
    };
    let mut crowd: Vec<_> = (0..1 << 8).map(spell).collect();
    crowd.extend(["cccccccc", "bbbbbbca"].map(String::from));
    let groups = zone.collide(labels(&crowd), labels(&["bbbbbbb"])).unwrap();
    let groups: Vec<_> = groups.iter().map(|group| &group.labels).collect();
    assert_eq!(
        groups,
        [&["aaaaaaaa", "cccccccc"], &["bbbbbbaa", "bbbbbbca"]]
    );
}
