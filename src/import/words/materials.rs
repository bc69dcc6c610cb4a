//! The words that tell what a text names: a material, a section, a part or a piece of hardware.

use super::Words;

/// What may stand between the sides of a size. The last but one is the Cyrillic letter.
pub const TIMES_SIGNS: [char; 7] = ['x', 'X', '×', '*', 'ｘ', 'х', '✕'];

/// Aluminium extrusions are named by their two sides run together.
const EXTRUSIONS: [&str; 16] = [
    "1010", "1020", "1515", "1530", "2020", "2040", "2060", "2080", "3030", "3060", "3090", "4020",
    "4040", "4080", "4545", "8020",
];

pub fn is_extrusion_code(word: &str) -> bool {
    EXTRUSIONS.contains(&word)
}

/// Whether it has two numbers with a times sign between them, as `2x4` and `720 × 560` do.
pub fn has_product(text: &str) -> bool {
    let plain: Vec<char> = text
        .chars()
        .filter(|letter| !" \"".contains(*letter))
        .collect();
    plain.windows(3).any(|three| {
        three[0].is_numeric() && TIMES_SIGNS.contains(&three[1]) && three[2].is_numeric()
    })
}

/// Whether it is like `2x4`, `45 × 95`, `IPE 200`, `Ø12` or `Tube 40`.
pub fn is_section(text: &str) -> bool {
    has_product(text) || text.starts_with(['Ø', '⌀', 'Φ', 'φ']) || PROFILE.occur_within(text)
}

pub fn names_material(text: &str) -> bool {
    BOARD.occur_within(text) || SOLID.occur_within(text) || OTHER.occur_within(text)
}

/// These come in sheets.
pub static BOARD: Words = Words::new(
    "veneer, veneered, furnier, furniert, \
     ply, plywood, mdf, hdf, mfc, mdp, osb, hpl, chipboard, particleboard, melamine, hardboard, \
     masonite, multiplex, acrylic, plexiglass, polycarbonate, glass, laminate, lauan, spanplatte, \
     sperrholz, siebdruckplatte, tischlerplatte, hartfaser, glas, contreplaqué, mélaminé, aggloméré, \
     verre, contrachapado, aglomerado, melamina, triplay, vidrio, compensato, truciolare, nobilitato, \
     multistrato, compensado, spaanplaat, underlayment, sklejka, wiórowa, 合板, ベニヤ, ランバー, \
     лдсп, дсп, двп, хдф, мдф, фанер, стекло, překližka, dtd, lamino, rétegelt, bútorlap, placaj, \
     kontrplak, sunta, suntalam, spånskiva, krydsfiner, kryssfiner, sponplate, spånplade, vaneri, \
     lastulevy, דיקט, סנדוויץ, 多层板, 颗粒板, 密度板, 胶合板, 生态板, 亚克力, 玻璃, 합판",
);
/// These are sawn timber or metal, which come in bars as often as in sheets.
pub static SOLID: Words = Words::new(
    "oak, pine, birch, beech, maple, walnut, spruce, larch, cedar, ash, cherry, poplar, fir, alder, \
     teak, mahogany, sapele, redwood, solid, hardwood, softwood, lumber, timber, spf, cls, steel, \
     stainless, aluminium, aluminum, alu, brass, copper, eiche, buche, fichte, kiefer, birke, lärche, \
     pappel, esche, ahorn, nussbaum, douglasie, leimholz, stahl, chêne, sapin, hêtre, bouleau, \
     peuplier, acier, roble, pino, haya, nogal, acero, aluminio, rovere, abete, faggio, acciaio, \
     alluminio, pinho, pinus, aço, eiken, vuren, grenen, berken, staal, dąb, sosna, buk, świerk, \
     stal, 杉, 檜, パイン, 集成材, アルミ, 鋼, дуб, сосна, берёза, сталь, алюмин, dub, smrk, ocel, \
     tölgy, fenyő, acél, stejar, brad, oțel, meşe, çam, çelik, furu, gran, björk, fyr, stål, mänty, \
     koivu, tammi, teräs, אורן, אלון, 松木, 橡木, 实木, 铝, 钢, 원목, 집성목, 알루미늄",
);
static OTHER: Words = Words::new("pvc, hdpe, foam, granite, egger, kronospan");

/// These are bars, whatever sizes are given for their section.
pub static PROFILE: Words = Words::new(
    "ipe, ipn, upn, upe, unp, hea, heb, hem, ub, uc, pfc, shs, rhs, chs, hss, tube, tubing, pipe, \
     angle, channel, rod, dowel, rebar, profile, extrusion, vslot, tslot, flatbar, strip, rohr, \
     profil, flachstahl, winkelstahl, rundstahl, kantholz, profilé, cornière, tasseau, tubo, perfil, \
     varilla, pletina, profilo, metalon, buis, koker, profiel, rura, kątownik, ceownik, パイプ, 平鋼, \
     アングル, 丸棒, 角材, труба, уголок, швеллер, полоса, профил, арматур, брусок, кутник, trubka, \
     jekl, zártszelvény, țeavă, boru, rör, rør, putki, 型材, 方管, 角钢, 钢筋, 槽钢, 각관, 파이프, \
     프로파일, 각재",
);

/// A column with these is one of names, however often they repeat.
pub static PART_NAMES: Words = Words::new(
    "side, top, bottom, back, front, shelf, shelves, door, drawer, leg, rail, stile, divider, \
     gable, plinth, lid, base, brace, post, stretcher, apron, seite, seitenteil, boden, deckel, \
     rückwand, tür, blende, côté, dessus, fond, porte, étagère, tiroir, montant, traverse, lateral, \
     puerta, estante, techo, tapa, cajón, fianco, ripiano, anta, porta, prateleira, tampo, zijkant, \
     deur, bodem, bok, półka, wieniec, drzwi, 側板, 天板, 棚板, 扉, боковин, стойка, полка, дверь, \
     дверца, фасад, крышка, дно, цоколь, police, polc, oldal, raft, raf, kapak, hylla, hylde, hylle, \
     hylly, מדף, דלת, 侧板, 层板, 门板, 顶板, 底板, 背板, 측판, 선반, 상판",
);

/// Parts of these come from a 3D printer. PETG is sold in sheets too, so it does not tell.
pub static PRINTED: Words =
    Words::new("pla, tpu, filament, 3d print, 3d printed, 3d druck, печать, 3d打印");

/// A name that ends in one of these is hardware however long it is.
pub static FASTENERS: Words = Words::new(
    "screw, bolt, nut, washer, nail, rivet, spax, schraube, schrauben, tornillo, parafuso",
);

/// These are bought by the piece, and their sizes are not sizes to cut.
pub static HARDWARE: Words = Words::new(
    "biscuit, domino, lamello, bracket, connector, slide, knob, handle, wheel, spring, pulley, \
     screw, bolt, nut, washer, nail, rivet, hinge, caster, castor, bearing, magnet, glue, motor, \
     schraube, schrauben, mutter, scharnier, dübel, nägel, vis, écrou, boulon, charnière, tornillo, \
     tuerca, bisagra, vite, viti, cerniera, parafuso, dobradiça, schroef, schroeven, wkręt, wkręty, \
     śruba, zawias, ビス, ネジ, ボルト, 蝶番, шуруп, саморез, винт, болт, гайка, петля, конфирмат, \
     šroub, vrut, csavar, șurub, vida, menteşe, skruv, skrue, skruer, ruuvi, בורג, 螺丝, 螺栓, 螺母, \
     铰链, 볼트, 나사, 경첩",
);
