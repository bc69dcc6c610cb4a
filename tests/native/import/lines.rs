//! Lists as they are typed in a message.

use super::assert_read;

#[test]
fn typed_lines() {
    let cases: &[(&str, &[&str])] = &[
        (
            "2X 560X80mm pieces for the sides",
            &["(sheet): 2 pieces for the sides 560×80"],
        ),
        (
            "* 2040 530mm x4\n* 2020 460mm x2",
            &["2040 (linear): 4 530", "2020 (linear): 2 460"],
        ),
        (
            "4x HFSB5-2020-250 (drilled)",
            &["2020 profile (linear): 4 profile 250"],
        ),
        ("長辺: 1200mm × 2本", &["(linear): 2 長辺 1200"]),
        ("2x6x8 (2) -> 85 1/2\"", &["2x6x8 (linear): 2 85 1/2"]),
        (
            "Overall: 1500 x 700\n2 x 1420\nStock = 3000 mm, kerf = 3 mm",
            &["(linear): 2 1420 / 3000"],
        ),
        (
            "Deck 110 × 160\nBracket arm 110 × 47\nSpax (4x30mm)",
            &["(sheet): 1 Deck 110×160, 1 Bracket arm 110×47"],
        ),
        (
            "4 x 720 legs\nHardware:\n8 x 200 mm straps",
            &["(linear): 4 legs 720"],
        ),
        (
            "4 x 720 x 560 sides\n2400 x 6",
            &["(sheet): 4 sides 720×560", "(linear): 6 2400"],
        ),
        ("3 @ 23 5/8\"\n2 @ 8' 3\"", &["(linear): 3 23 5/8, 2 99"]),
        (
            "720x560x4\nShelf 2 700×500 qty 3\n2x top 764,5 * 540\nback 800 x 700 (2)",
            &["(sheet): 4 720×560, 3 Shelf 2 700×500, 2 top 764.5×540, 2 back 800×700"],
        ),
        (
            "720 x 560 x 18\n300 x 200 x 18",
            &["18 mm (sheet): 1 720×560, 1 300×200"],
        ),
        ("720 560 4\n300 200 2", &["(sheet): 4 720×560, 2 300×200"]),
        ("72 x 56 cm x 2", &["(sheet): 2 72×56"]),
        (
            "2.4m x 6\n2 off 1200\nrails 900 x4\n600 @ 3",
            &["(linear): 6 2400, 2 1200, 4 rails 900, 3 600"],
        ),
        (
            "6 - 2x4 @ 96\"\n2x6 @ 8'",
            &["2x4 (linear): 6 96", "2x6 (linear): 1 96"],
        ),
        (
            "Hello, by the 12th please\n18mm MDF:\n1. 720 x 560\n6mm ply\n2) 700 x 500\nCall me any time on 900123",
            &["18mm MDF (sheet): 1 720×560", "6mm ply (sheet): 1 700×500"],
        ),
        (
            "Parts\n720 x 560 x 2\nStock\n2440 x 1220",
            &["(sheet): 2 720×560 / 2440×1220"],
        ),
        (
            "720 x 560 x 18\n600 x 300 x 18\n700 x 500 x 6",
            &[
                "18 mm (sheet): 1 720×560, 1 600×300",
                "6 mm (sheet): 1 700×500",
            ],
        ),
        (
            "Sides (x2) - 3/4\" x 11 1/4\" x 72\"",
            &["3/4 in (sheet): 2 Sides 11 1/4×72"],
        ),
        (
            "4 - 2x4 x 8'\n2 - 2x6 x 10'",
            &["2x4 (linear): 4 96", "2x6 (linear): 2 120"],
        ),
        (
            "2 x 720 x 560, 3 x 600 x 300\nStock: 2440 x 1220 x 3",
            &["(sheet): 2 720×560, 3 600×300 / 3 2440×1220"],
        ),
        ("4 x 1 200\n2 x 1m20", &["(linear): 4 1200, 2 1200"]),
        (
            "two 600 x 300\n560W x 720H x 2",
            &["(sheet): 2 600×300, 2 560×720"],
        ),
        ("2 x 720 x 560 @home", &["(sheet): 2 home 720×560"]),
        ("2400\n1200", &["(linear): 1 2400, 1 1200"]),
    ];
    for &(list, lots) in cases {
        assert_read(list, lots);
    }
}
