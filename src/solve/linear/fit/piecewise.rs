//! First and best fit as the textbooks have them, one piece at a time. They are the tests' oracle and the benchmark's
//! baseline, which is why this file uses nothing of the crate.

use std::collections::BTreeSet;

/// A kind of stock, by its index, and the lengths cut from it.
pub type Bar = (usize, Vec<u64>);

/// `stock` has each kind's length and supply, in order of preference. Returns the new bar's length.
fn open(stock: &mut [(u64, u64)], bars: &mut Vec<Bar>, piece: u64) -> Option<u64> {
    let kind = stock
        .iter()
        .position(|&(length, supply)| supply > 0 && length >= piece)?;
    stock[kind].1 -= 1;
    bars.push((kind, Vec::new()));
    Some(stock[kind].0)
}

/// Johnson's winner tree finds the first bar with room: each node has the most room of any bar below it.
pub fn first_fit(pieces: &[u64], stock: &mut [(u64, u64)]) -> Vec<Bar> {
    let leaves = pieces.len().next_power_of_two();
    let (mut room, mut bars) = (vec![0; 2 * leaves], Vec::new());
    for &piece in pieces {
        let mut node = 1;
        if room[node] >= piece {
            while node < leaves {
                node = 2 * node + usize::from(room[2 * node] < piece);
            }
        } else {
            node = leaves + bars.len();
            let Some(length) = open(stock, &mut bars, piece) else {
                continue;
            };
            room[node] = length;
        }
        bars[node - leaves].1.push(piece);
        room[node] -= piece;
        while node > 1 {
            node /= 2;
            room[node] = room[2 * node].max(room[2 * node + 1]);
        }
    }
    bars
}

pub fn best_fit(pieces: &[u64], stock: &mut [(u64, u64)]) -> Vec<Bar> {
    let (mut by_room, mut bars) = (BTreeSet::new(), Vec::new());
    for &piece in pieces {
        let tightest = by_room.range((piece, 0)..).next().copied();
        let Some((room, bar)) =
            tightest.or_else(|| Some((open(stock, &mut bars, piece)?, bars.len() - 1)))
        else {
            continue;
        };
        by_room.remove(&(room, bar));
        by_room.insert((room - piece, bar));
        bars[bar].1.push(piece);
    }
    bars
}
