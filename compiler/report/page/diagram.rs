//! Lays out a small variant set: a box for each member, and labelled arrows between them.

use indexmap::IndexSet;
use minijinja::{Value, context};

use super::conjunction;
use super::text::{glyph, numbers};
use crate::model::Mapping;
use crate::model::standard::{ALLOCATABLE, BLOCKED};
use crate::report::stats::UNTYPED;

type Point = (f64, f64);

const WIDTH: f64 = 372.0;
const BOX: Point = (96.0, 60.0);
/// The centres of the boxes, for sets of two, three and four.
const LAYOUTS: [&[Point]; 3] = [
    &[(66.0, 50.0), (306.0, 50.0)],
    &[(66.0, 50.0), (306.0, 50.0), (186.0, 220.0)],
    &[(66.0, 50.0), (306.0, 50.0), (66.0, 240.0), (306.0, 240.0)],
];
/// Above the top row and below the bottom one, where reflexive types are written.
const MARGIN: f64 = 20.0;
/// Between a box and an arrow, and between an arrow and the line through the boxes' centres.
const GAP: f64 = 5.0;
const LONGEST_SEQUENCE: usize = 3;
/// The characters that fit along an arrow, and along half of one that another crosses.
const LABEL_LENGTH: usize = 24;
const CROSSED_LABEL_LENGTH: usize = 14;

pub struct Node<'a> {
    pub text: &'a [char],
    pub is_outside: bool,
    pub mappings: Vec<&'a Mapping>,
}

/// `None` if the set is too big to draw.
pub fn of(nodes: &[Node]) -> Option<Value> {
    let centres = *LAYOUTS.iter().find(|layout| layout.len() == nodes.len())?;
    if nodes.iter().any(|node| node.text.len() > LONGEST_SEQUENCE) {
        return None;
    }
    let mut drawing = Drawing {
        nodes,
        centres,
        footnotes: IndexSet::new(),
    };
    let pairs = (0..nodes.len()).flat_map(|to| (0..to).map(move |from| (from, to)));
    let arrows: Value = pairs.flat_map(|pair| drawing.arrows(pair)).collect();
    let boxes: Value = (0..nodes.len()).map(|index| drawing.frame(index)).collect();
    let below = if nodes.len() > 2 { MARGIN } else { GAP };
    Some(context! {
        width => pixel(WIDTH),
        height => pixel(centres.last()?.1 + BOX.1 / 2.0 + below),
        box_width => pixel(BOX.0),
        box_height => pixel(BOX.1),
        boxes => boxes,
        arrows => arrows,
        footnotes => drawing.footnotes.into_iter().collect::<Value>(),
    })
}

/// What the mappings from one member to another have to say.
#[derive(PartialEq)]
struct Label {
    text: String,
    /// Repeats the type as a colour and a weight of line.
    style: &'static str,
    is_conditional: bool,
}

struct Drawing<'a> {
    nodes: &'a [Node<'a>],
    centres: &'a [Point],
    /// Contexts, and labels that are too long for their place.
    footnotes: IndexSet<String>,
}

impl Drawing<'_> {
    fn frame(&mut self, index: usize) -> Value {
        let (node, (x, y)) = (&self.nodes[index], self.centres[index]);
        let is_on_top = y == self.centres[0].1;
        context! {
            x => pixel(x - BOX.0 / 2.0),
            y => pixel(y - BOX.1 / 2.0),
            glyph => glyph(node.text),
            numbers => match node.text {
                [_] => numbers(node.text),
                _ => numbers(node.text).replace("U+", ""),
            },
            is_outside => node.is_outside,
            reflexive => self.label(index, index, LABEL_LENGTH).map(|label| label.text),
            reflexive_y => pixel(if is_on_top { -GAP } else { BOX.1 + MARGIN - GAP }),
        }
    }

    /// One arrow with two heads if both directions are alike, or else one for each that exists.
    fn arrows(&mut self, (from, to): (usize, usize)) -> Vec<Value> {
        let (start, end) = (self.centres[from], self.centres[to]);
        let is_crossed = self.nodes.len() == 4 && start.0 != end.0 && start.1 != end.1;
        let room = if is_crossed {
            CROSSED_LABEL_LENGTH
        } else {
            LABEL_LENGTH
        };
        // Drawn from left to right, so that no label is upside down.
        let (left, right) = if start.0 <= end.0 {
            (from, to)
        } else {
            (to, from)
        };
        let axis = Axis::between(self.centres[left], self.centres[right], is_crossed);
        match (self.label(left, right, room), self.label(right, left, room)) {
            (Some(forth), Some(back)) if forth == back => vec![axis.arrow(forth, Heads::Both)],
            (forth, back) => [(forth, Heads::End), (back, Heads::Start)]
                .into_iter()
                .filter_map(|(label, heads)| Some(axis.arrow(label?, heads)))
                .collect(),
        }
    }

    fn label(&mut self, from: usize, to: usize, room: usize) -> Option<Label> {
        let nodes = self.nodes;
        let mappings: Vec<&Mapping> = (nodes[from].mappings.iter().copied())
            .filter(|mapping| &mapping.target[..] == nodes[to].text)
            .collect();
        let all_are = |kind| {
            mappings
                .iter()
                .all(|mapping| mapping.kind.as_deref() == Some(kind))
        };
        let parts: Vec<String> = mappings
            .iter()
            .map(|mapping| self.wording(mapping))
            .collect();
        let mut text = parts.join(", ");
        if text.chars().count() > room {
            text = format!("see {}", self.footnote(text));
        }
        (!mappings.is_empty()).then(|| Label {
            text,
            style: ([BLOCKED, ALLOCATABLE].into_iter())
                .find(|kind| all_are(kind))
                .unwrap_or("other"),
            is_conditional: mappings.iter().all(|mapping| mapping.context.is_some()),
        })
    }

    fn wording(&mut self, mapping: &Mapping) -> String {
        let kind = mapping.kind.as_deref().unwrap_or(UNTYPED);
        let Some(context) = &mapping.context else {
            return kind.to_owned();
        };
        let footnote = self.footnote(format!("{} {}", conjunction(context), context.rule));
        format!("{kind}{footnote}")
    }

    /// The raised number that refers to `text`.
    fn footnote(&mut self, text: String) -> String {
        const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
        let number = self.footnotes.insert_full(text).0 + 1;
        (number.to_string().bytes())
            .map(|digit| RAISED[usize::from(digit - b'0')])
            .collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Heads {
    Start,
    End,
    Both,
}

/// The stretch between two boxes. Arrows are drawn level around its middle, then turned.
struct Axis {
    middle: Point,
    degrees: f64,
    half_length: f64,
    is_crossed: bool,
}

impl Axis {
    fn between(start: Point, end: Point, is_crossed: bool) -> Self {
        let (across, down) = (end.0 - start.0, end.1 - start.1);
        let share_in_boxes = (BOX.0 / across.abs()).min(BOX.1 / down.abs());
        Self {
            middle: (start.0 + across / 2.0, start.1 + down / 2.0),
            degrees: down.atan2(across).to_degrees(),
            half_length: across.hypot(down) * (1.0 - share_in_boxes) / 2.0 - GAP,
            is_crossed,
        }
    }

    fn arrow(&self, label: Label, heads: Heads) -> Value {
        let (offset, baseline) = match heads {
            Heads::Both => (0.0, -GAP),
            Heads::End => (-GAP, -2.0 * GAP),
            Heads::Start => (GAP, 3.6 * GAP),
        };
        // Both diagonals are labelled on their left halves, which do not meet.
        let label_x = if self.is_crossed {
            -0.52 * self.half_length
        } else {
            0.0
        };
        context! {
            x => pixel(self.middle.0),
            y => pixel(self.middle.1),
            degrees => pixel(self.degrees),
            reach => pixel(self.half_length),
            offset => pixel(offset),
            points_back => heads != Heads::End,
            points_forth => heads != Heads::Start,
            label => label.text,
            label_x => pixel(label_x),
            label_y => pixel(baseline),
            style => label.style,
            is_conditional => label.is_conditional,
        }
    }
}

/// Whole numbers keep the page short, and the same on every platform.
fn pixel(length: f64) -> i32 {
    length.round() as i32
}
