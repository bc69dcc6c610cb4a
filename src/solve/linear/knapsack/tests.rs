use super::{BranchAndBound, KnapsackItem, Table, sort_by_density};
use crate::solve::base::Random;
use crate::solve::problem::{ItemCount, ItemId, PerItem};

fn by_brute_force(items: &[KnapsackItem], room: u64) -> u64 {
    let Some((item, others)) = items.split_first() else {
        return 0;
    };
    let value_with =
        |copies| copies * item.value + by_brute_force(others, room - copies * item.length);
    (0..=item.max_copies.min(room / item.length))
        .map(value_with)
        .max()
        .unwrap()
}

/// Also asserts that the filling keeps to the limits.
fn value_of(filling: &[ItemCount], items: &PerItem<KnapsackItem>, room: u64) -> u64 {
    let mut length = 0;
    let mut value = 0;
    for &ItemCount { item, copies } in filling {
        assert!(copies <= items[item].max_copies);
        length += copies * items[item].length;
        value += copies * items[item].value;
    }
    assert!(length <= room);
    value
}

#[test]
fn the_table_and_branch_and_bound_both_find_the_best_filling() {
    let mut random = Random::new(1, 0);
    for _ in 0..1000 {
        let mut up_to = |most| 1 + random.below(most) as u64;
        let items: PerItem<KnapsackItem> = (0..6)
            .map(|index| KnapsackItem {
                item: ItemId(index),
                length: up_to(30),
                value: up_to(40),
                max_copies: up_to(6),
            })
            .collect();
        let room = up_to(70);
        let best = by_brute_force(&items, room);

        let table = Table::new(&items, 70);
        assert_eq!(table.best_value(room), best);
        assert_eq!(value_of(&table.best_filling(room), &items, room), best);

        let mut sorted = items.to_vec();
        sort_by_density(&mut sorted);
        let outcome = BranchAndBound::new(&sorted).run(room, 0, 1_000_000);
        assert_eq!(outcome.upper_bound, best);
        assert_eq!(
            value_of(&outcome.into_best().unwrap_or_default(), &items, room),
            best
        );

        let cut_short = BranchAndBound::new(&sorted).run(room, 0, 3);
        assert!(cut_short.upper_bound >= best);
    }
}
