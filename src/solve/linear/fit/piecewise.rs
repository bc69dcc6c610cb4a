//! First and best fit as the textbooks have them, one piece at a time. They are the tests' oracle
//! and the benchmark's baseline, which is why this file uses nothing of the crate.

use std::collections::BTreeSet;

/// One kind of stock. A list of these is in order of preference.
pub struct Stock {
    pub length: u64,
    pub supply: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bar {
    /// Its place in the list of stock.
    pub kind: usize,
    /// The lengths that are cut from it.
    pub pieces: Vec<u64>,
}

/// Opens a bar of the first stock that holds `piece`, and returns its length.
fn open(stock: &mut [Stock], bars: &mut Vec<Bar>, piece: u64) -> Option<u64> {
    let kind = stock
        .iter()
        .position(|stock| stock.supply > 0 && stock.length >= piece)?;
    stock[kind].supply -= 1;
    bars.push(Bar {
        kind,
        pieces: Vec::new(),
    });
    Some(stock[kind].length)
}

/// Finds the first bar with room in Johnson's winner tree, where each node has the most room of any
/// bar below it.
pub fn first_fit(pieces: &[u64], stock: &mut [Stock]) -> Vec<Bar> {
    let leaves = pieces.len().next_power_of_two();
    let mut room = vec![0; 2 * leaves];
    let mut bars = Vec::new();
    for &piece in pieces {
        let mut node = 1;
        if room[node] >= piece {
            while node < leaves {
                let left = 2 * node;
                node = if room[left] >= piece { left } else { left + 1 };
            }
        } else {
            node = leaves + bars.len();
            let Some(length) = open(stock, &mut bars, piece) else {
                continue;
            };
            room[node] = length;
        }
        bars[node - leaves].pieces.push(piece);
        room[node] -= piece;
        while node > 1 {
            node /= 2;
            room[node] = room[2 * node].max(room[2 * node + 1]);
        }
    }
    bars
}

pub fn best_fit(pieces: &[u64], stock: &mut [Stock]) -> Vec<Bar> {
    let mut by_room = BTreeSet::new();
    let mut bars = Vec::new();
    for &piece in pieces {
        let (room, bar) = if let Some(&tightest) = by_room.range((piece, 0)..).next() {
            tightest
        } else if let Some(length) = open(stock, &mut bars, piece) {
            (length, bars.len() - 1)
        } else {
            continue;
        };
        by_room.remove(&(room, bar));
        by_room.insert((room - piece, bar));
        bars[bar].pieces.push(piece);
    }
    bars
}
