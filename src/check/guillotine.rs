//! Whether rectangles can be separated by a saw, judged from their positions alone.

use super::violation::Violation;
use crate::model::{Axis, FirstCut, Kind, Length, Lot, Rectangle};

/// Counts the stages that are needed to separate the rectangles, if the first stage divides the
/// axis `first`. Each stage makes every cut that it can, which is never worse than making fewer.
pub fn stages(rectangles: &[Rectangle], first: Axis, kerf: Length) -> Result<u64, Violation> {
    let mut needed = 0;
    let mut panels = vec![(rectangles.to_vec(), first, 1)];
    while let Some((panel, axis, stage)) = panels.pop() {
        if panel.len() <= 1 {
            continue;
        }
        needed = needed.max(stage);
        let groups = split(panel, axis, kerf);
        // After the first stage, every cut in the other direction has just been made. So a panel
        // that cannot be divided in this direction cannot be divided at all.
        if let [stuck] = &groups[..]
            && stage > 1
        {
            return Err(if any_too_close(stuck, kerf) {
                Violation::TooClose
            } else {
                Violation::NotGuillotine
            });
        }
        panels.extend(
            groups
                .into_iter()
                .map(|group| (group, axis.other(), stage + 1)),
        );
    }
    Ok(needed)
}

/// Returns the groups that are left by cutting wherever the blade can pass between rectangles.
fn split(mut rectangles: Vec<Rectangle>, axis: Axis, kerf: Length) -> Vec<Vec<Rectangle>> {
    rectangles.sort_by_key(|rectangle| rectangle.start[axis]);
    let mut groups: Vec<Vec<Rectangle>> = Vec::new();
    let mut reach = Length::ZERO;
    for rectangle in rectangles {
        match groups.last_mut() {
            Some(group) if rectangle.start[axis] < reach + kerf => group.push(rectangle),
            _ => groups.push(vec![rectangle]),
        }
        reach = reach.max(rectangle.end[axis]);
    }
    groups
}

fn any_too_close(rectangles: &[Rectangle], kerf: Length) -> bool {
    let close = |one: &Rectangle, other: &Rectangle| {
        Axis::BOTH.iter().all(|&axis| {
            one.start[axis] < other.end[axis] + kerf && other.start[axis] < one.end[axis] + kerf
        })
    };
    rectangles
        .iter()
        .enumerate()
        .any(|(index, one)| rectangles[..index].iter().any(|other| close(one, other)))
}

/// The axes that the first stage may divide.
pub fn first_axes(lot: &Lot) -> &'static [Axis] {
    match (lot.kind, lot.first_cut) {
        (Kind::Linear, _) | (_, FirstCut::Cross) => &[Axis::X],
        (_, FirstCut::Rip) => &[Axis::Y],
        (_, FirstCut::Any) => &Axis::BOTH,
    }
}
