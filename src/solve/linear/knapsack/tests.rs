use super::{Filling, Good, Search, Table};
use crate::solve::random::Random;

fn by_trying_everything(goods: &[Good], room: u64) -> u64 {
    let Some((good, others)) = goods.split_first() else {
        return 0;
    };
    let with =
        |copies| copies * good.worth + by_trying_everything(others, room - copies * good.length);
    (0..=good.limit.min(room / good.length))
        .map(with)
        .max()
        .unwrap()
}

#[test]
fn table_and_search_both_find_the_best_filling() {
    let mut random = Random::new(1, 0);
    for _ in 0..1000 {
        let mut from_1 = |count| 1 + random.below(count) as u64;
        let goods: Vec<Good> = (0..6)
            .map(|item| Good {
                item,
                length: from_1(30),
                worth: from_1(40),
                limit: from_1(6),
            })
            .collect();
        let room = from_1(70);
        let best = by_trying_everything(&goods, room);
        let worth = |filling: &Filling| {
            assert!(
                filling
                    .iter()
                    .all(|&(item, copies)| copies <= goods[item].limit)
            );
            assert!(
                filling
                    .iter()
                    .map(|&(item, copies)| copies * goods[item].length)
                    .sum::<u64>()
                    <= room
            );
            filling
                .iter()
                .map(|&(item, copies)| copies * goods[item].worth)
                .sum::<u64>()
        };

        let table = Table::new(&goods, 70);
        assert_eq!(
            (table.worth(room), worth(&table.filling(room))),
            (best, best)
        );

        let mut sorted = goods.clone();
        sorted.sort_by(|one, other| other.density().total_cmp(&one.density()));
        let outcome = Search::new(&sorted).run(room, 0, 1_000_000);
        assert_eq!(
            (outcome.ceiling, outcome.fillings.last().map_or(0, worth)),
            (best, best)
        );
        assert!(Search::new(&sorted).run(room, 0, 3).ceiling >= best);
    }
}
