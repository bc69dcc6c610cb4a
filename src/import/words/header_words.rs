//! The words that headers are made of. No word may stand in two of these lists.

use super::Words;
use super::headers::{Header, Qualifier};
use crate::import::Meaning;

pub static QUALIFIERS: [(Qualifier, Words); 4] = [
    (
        Qualifier::Raw,
        Words::new(
            "raw, rough, over, oversize, blank, gross, cut, cutting, saw, sawn, roh, zuschnitt, \
             zuschnitts, schnitt, säge, débit, de débit, brut, brute, de coupe, coupe, cruda, crudo, \
             bruto, bruta, de corte, corte, grezza, grezzo, di taglio, taglio, ruw, ruwe, zaag, \
             surowa, cięcia, brutto, カット, 切断, 荒, рез, реза, распил, распила, пильная, пильный, \
             раскрой, раскроя, заготовка, заготовки, розпилу, řez, řezu, hrubá, vágási, szabás, \
             debitare, kesim, kap, kapp, skære, katkaisu, חיתוך, 开料, 下料, 切割, 裁切, 재단, 절단",
        ),
    ),
    (
        Qualifier::None,
        Words::new(
            "bounding box, bbox, sheet metal, part, parts, piece, panel, item, component, board, \
             bar, sheet, teil, teile, bauteil, platten, pièce, de la pièce, pieza, de la pieza, \
             de piezas, de pièces, pezzo, pezzi, peça, da peça, de peças, onderdeel, elementu, \
             formatki, 部品, 部材, детали, деталі, деталей, dílu, parça, 零件, 板件",
        ),
    ),
    (
        Qualifier::Finished,
        Words::new(
            "finished, finish, final, net, nominal, per, each, fertig, pro, fini, finie, finale, \
             capable, acabado, acabada, finita, finito, netto, gotowa, 仕上, 仕上げ, 仕上がり, готовая, \
             готовый, чистовая, чистовой, čistá, kész, färdig, ferdig, færdig, valmis, 成品, 완성",
        ),
    ),
    (
        Qualifier::Stock,
        Words::new(
            "stock, available, lager, voorraad, 定尺, 母材, хлыста, листа, 原料, 原材料, 원자재",
        ),
    ),
];

/// With one of these, a header names a sum over the row's pieces.
pub static SUM: Words = Words::new(
    "total, totals, tot, subtotal, sum, cumulative, extended, gesamt, summe, totale, suma, totaal, \
     razem, łączna, 合計, 小計, 総, 总, 合计, 小计, итого, всего, общая, общее, общий, сумма, загальна, \
     разом, celkem, celková, összes, összesen, totală, toplam, totalt, samlet, yhteensä, סהכ, 총, 합계",
);

pub static HEADERS: [(Header, Words); 24] = [
    (
        Header::Plain(Meaning::Length),
        Words::new(
            "length, lengths, feet, inches, g_l, einzellänge, wymiar a, lenght, len, l, long, lg, \
             lgth, länge, laenge, lange, längen, longueur, longitud, largo, lunghezza, lungh, \
             comprimento, compr, comp, lengte, długość, dł, 長さ, 長, 長手, 全長, 縦, длина, длинна, д, \
             довжина, délka, dĺžka, hossz, hosszúság, hossza, lungime, lungimea, uzunluk, uzunluğu, \
             boy, boyu, längd, længde, laengde, lengde, pituus, אורך, 长度, 长, 長度, 길이, 세로",
        ),
    ),
    (
        Header::Plain(Meaning::Width),
        Words::new(
            "width, base, wymiar b, widht, wide, wid, w, b, breadth, breite, largeur, larg, ancho, \
             anchura, larghezza, largh, largura, breedte, szerokość, szer, 幅, 巾, 短手, 横, 横幅, \
             ширина, ш, šířka, šírka, szélesség, lățime, lățimea, genişlik, genişliği, en, eni, \
             bredd, bredde, leveys, רוחב, 宽度, 宽, 寬度, 寬, 폭, 너비, 가로",
        ),
    ),
    (
        Header::Plain(Meaning::Thickness),
        Words::new(
            "thickness, thick, thk, t, th, material thickness, dicke, stärke, staerke, \
             materialstärke, materialdicke, épaisseur, ép, epais, espesor, grosor, grueso, spessore, \
             sp, espessura, esp, dikte, grubość, gr, 厚さ, 厚み, 厚, 板厚, толщина, толщ, т, товщина, \
             tloušťka, tl, hrúbka, vastagság, grosime, grosimea, kalınlık, kalınlığı, tjocklek, \
             tykkelse, paksuus, vahvuus, עובי, 厚度, 두께",
        ),
    ),
    (
        Header::Height,
        Words::new(
            "height, heigth, h, ht, höhe, hoehe, hauteur, alto, altura, altezza, hoogte, wysokość, \
             wys, 高さ, 成, высота, висота, výška, magasság, înălțime, yükseklik, höjd, højde, høyde, \
             korkeus, גובה, 高度, 高, 높이",
        ),
    ),
    (
        Header::Depth,
        Words::new(
            "depth, d, tiefe, profondeur, profundidad, fondo, profondità, profundidade, diepte, \
             głębokość, 奥行, 奥行き, глубина, глибина, hloubka, mélység, adâncime, derinlik, djup, \
             dybde, syvyys, עומק, 深度, 깊이",
        ),
    ),
    (Header::Axis, Words::new("x, y, z, dx, dy, dz")),
    (
        Header::Plain(Meaning::Size),
        Words::new(
            "size, sizes, dim, dims, dimension, dimensions, measurement, measurements, maß, maße, \
             abmessung, abmessungen, größe, format, taille, cotes, medida, medidas, dimensiones, \
             tamaño, dimensioni, misura, misure, dimensões, dimensão, afmeting, afmetingen, maat, \
             maten, wymiar, wymiary, 寸法, サイズ, 外形, 規格, размер, размеры, габариты, розмір, розміри, \
             rozměr, rozměry, méret, méretek, dimensiune, dimensiuni, ölçü, ölçüler, ölçüsü, ebat, \
             boyut, mått, mål, dimensjon, mitat, mitta, koko, מידות, מידה, 尺寸, 规格, 치수, 규격, 크기, \
             사이즈",
        ),
    ),
    (
        Header::Plain(Meaning::Quantity),
        Words::new(
            "quantity, item qty, n pezzi, nr pezzi, quantities, qty, qnty, qnt, quan, quant, q, \
             count, cnt, repetitions, repetition, copies, amount, pcs, no of pieces, number of pieces, number of parts, \
             no off, qty required, quantity required, demand, anzahl, anz, menge, stück, stueck, \
             stk, stck, stückzahl, quantité, qté, qt, nb, nbre, cantidad, cant, unidades, unid, uds, \
             pzas, quantità, qtà, quantidade, qtd, qtde, aantal, stuks, ilość, liczba, sztuk, szt, \
             ilość sztuk, 数量, 個数, 本数, 枚数, 数, 員数, количество, кол-во, кол, шт, кількість, к-сть, к-ть, \
             počet, množství, ks, kusů, darab, darabszám, db, mennyiség, cantitate, buc, bucăți, \
             adet, adedi, miktar, antal, antall, ant, st, määrä, lukumäärä, lkm, kpl, כמות, 件数, 根数, \
             块数, 片数, 支数, 个数, 數量, 수량, 개수, 갯수, ea",
        ),
    ),
    (
        Header::NameOrQuantity,
        Words::new(
            "nombre, pieces, piezas, pezzi, peças, parts, required, needed, available, in stock, \
             on hand, bestand",
        ),
    ),
    (
        Header::Plain(Meaning::Name),
        Words::new(
            "name, names, label, part, piece, component, member, panel, designation, title, \
             bezeichnung, benennung, teil, bauteil, nom, libellé, designación, denominación, \
             etiqueta, pieza, elemento, componente, nome, denominazione, etichetta, pezzo, \
             designação, peça, naam, onderdeel, benaming, nazwa, element, formatka, 名前, 名称, 品名, \
             部品, 部材, 部品名, 部材名, パーツ, наименование, название, деталь, имя, элемент, назва, \
             найменування, název, díl, dílec, megnevezés, név, alkatrész, denumire, nume, piesă, \
             parça, ad, adı, isim, namn, benämning, del, detalj, navn, betegnelse, emne, nimi, osa, \
             שם, חלק, 零件, 部件, 板件, 构件, 名稱, 이름, 명칭, 품명, 부품, 부재, 부품명",
        ),
    ),
    (
        Header::Description,
        Words::new(
            "description, desc, use, usage, purpose, function, beschreibung, verwendung, \
             descripción, uso, descrizione, descrição, omschrijving, opis, 説明, 摘要, 用途, описание, \
             назначение, опис, popis, leírás, descriere, tanım, beskrivning, beskrivelse, kuvaus, \
             תיאור, 描述, 설명, 용도",
        ),
    ),
    (
        Header::Number,
        Words::new("no, n, nr, num, number, nummer, numéro"),
    ),
    (
        Header::Mark,
        Words::new(
            "id, item, item no, ref, reference, mark, pos, position, code, index, sku, barcode, tag, \
             referenz, artikel, repère, article, referencia, artículo, marca, código, codice, lp, \
             番号, 品番, 品目, 符号, 記号, 参照, 参照番号, позиция, поз, номер, шифр, код, артикул, обозначение, \
             позиція, pozice, číslo, kód, sorszám, cod, poz, sıra, tunnus, מספר, קוד, 编号, 序号, 代号, \
             編號, 번호, 코드",
        ),
    ),
    (
        Header::Plain(Meaning::Reference),
        Words::new(
            "order, job, project, customer, client, cabinet, carcass, assembly, sub-assembly, \
             module, room, group, box, location, auftrag, kommission, projekt, kunde, schrank, \
             korpus, baugruppe, modul, raum, gruppe, commande, projet, meuble, caisson, ensemble, \
             pedido, proyecto, cliente, mueble, módulo, conjunto, ordine, commessa, mobile, móvel, \
             ambiente, kast, zamówienie, szafka, 物件, 案件, заказ, изделие, модуль, шкаф, сборка, \
             замовлення, виріб, zakázka, skříňka, rendelés, szekrény, comandă, corp, sipariş, dolap, \
             skåp, ordre, skab, skap, tilaus, kaappi, הזמנה, ארון, 订单, 柜体, 柜子, 房间, 주문",
        ),
    ),
    (
        Header::Plain(Meaning::Note),
        Words::new(
            "note, notes, comment, comments, remark, remarks, info, notiz, bemerkung, bemerkungen, \
             anmerkung, hinweis, kommentar, remarque, remarques, commentaire, nota, notas, \
             observaciones, comentarios, observação, observações, obs, opmerking, opmerkingen, \
             uwagi, 備考, メモ, примечание, примечания, комментарий, примітка, poznámka, megjegyzés, \
             observații, not, açıklama, anmärkning, anteckning, bemærkning, merknad, huom, \
             huomautus, הערות, 备注, 備註, 说明, 비고, 메모",
        ),
    ),
    (
        Header::Plain(Meaning::Material),
        Words::new(
            "material, board, shape, finish, gauge, dia, diam, diameter, phi, od, wall, nps, schedule, \
             profile code, glass, glass type, lumber, durchmesser, coloris, diamètre, tablero, \
             diámetro, finitura, diametro, chapa, plaatmateriaal, kopmaat, średnica, 径, materials, \
             material name, mat, matl, species, wood, timber, decor, colour, color, profile, \
             section, cross section, sektion, grade, treatment, coating, werkstoff, materialname, holzart, dekor, farbe, profil, \
             querschnitt, güte, matière, matériau, nom de la matière, essence, couleur, profilé, \
             nuance, nombre del material, madera, perfil, sección, calidad, materiale, \
             nome del materiale, nome materiale, colore, profilo, sezione, nome do material, cor, \
             seção, bitola, materiaal, materiaalnaam, houtsoort, kleur, profiel, kwaliteit, \
             nazwa materiału, płyta, kolor, gatunek, przekrój, 材料, 材質, 材料名, 樹種, 断面, 等級, 素材, \
             материал, цвет, декор, профиль, сечение, диаметр, сортамент, матеріал, колір, профіль, \
             переріз, barva, průřez, průměr, anyag, szín, keresztmetszet, átmérő, culoare, \
             secțiune, diametru, malzeme, renk, kesit, çap, färg, virke, tvärsnitt, farve, farge, \
             tverrsnitt, tværsnit, materiaali, väri, poikkileikkaus, חומר, צבע, 材质, 颜色, 花色, 型材, \
             型号, 截面, 直径, 板材, 재질, 자재, 재료, 소재, 색상",
        ),
    ),
    (
        Header::Plain(Meaning::Type),
        Words::new(
            "type, kind, category, status, condition, table, material type, typ, art, kategorie, \
             materialtyp, tabelle, type de matière, catégorie, état, tableau, tipo, categoría, \
             estado, tabla, tipo de material, tipo di materiale, soort, materiaaltype, rodzaj, \
             typ materiału, 種類, 種別, 表, тип, вид, статус, druh, típus, tip, tür, tyyppi, סוג, 类型, \
             类别, 종류, 구분",
        ),
    ),
    (
        Header::Plain(Meaning::Rotate),
        Words::new(
            "rotate, can rotate, rotation, rotatable, allow rotation, may turn, turn, drehen, \
             drehbar, pivoter, pivote, rotar, girar, rotación, ruota, rotazione, rodar, rotação, \
             draaien, draaibaar, obrót, obracanie, 回転可, вращение, вращать, поворот, обертання, \
             otáčení, otočit, forgatható, rotire, döndür, rotera, roter, kääntö, סיבוב, 旋转, 회전",
        ),
    ),
    (
        Header::Plain(Meaning::Grain),
        Words::new(
            "grain, grain direction, grained, maserung, faserrichtung, fil, sens du fil, veta, \
             sentido de la veta, venatura, veio, nerf, nerfrichting, słoje, usłojenie, \
             kierunek słojów, 木目, 木目方向, текстура, волокна, léta, směr let, szálirány, fibră, \
             damar, su yönü, fiberriktning, ådring, åreretning, fiberretning, syysuunta, סיבים, \
             纹理, 纹路, 木纹, 결, 결방향, 나뭇결",
        ),
    ),
    (
        Header::Plain(Meaning::Price),
        Words::new(
            "price, cost, unit price, unit cost, price each, preis, stückpreis, einzelpreis, \
             kosten, prix, prix unitaire, coût, precio, coste, costo, prezzo, preço, custo, prijs, \
             cena, koszt, 価格, 単価, 値段, цена, стоимость, ціна, ár, preț, fiyat, pris, hinta, מחיר, \
             价格, 单价, 가격, 단가",
        ),
    ),
    (
        Header::Plain(Meaning::Owned),
        Words::new(
            "owned, offcut, remnant, vorhanden, lager, rest, chute, acquis, retal, propio, sfrido, \
             端材, 手持ち, остаток, 余料",
        ),
    ),
    (
        Header::Plain(Meaning::Enabled),
        Words::new(
            "enabled, active, include, switched on, aktiv, actif, activé, activo, attivo, ativo, \
             actief, aktywny, 有効",
        ),
    ),
    (
        Header::Plain(Meaning::Unit),
        Words::new(
            "unit, units, uom, einheit, unité, unidad, unità, unidade, eenheid, jednostka, 単位, \
             ед изм, jednotka, egység, birim, enhet, yksikkö, 单位, 단위",
        ),
    ),
    (
        Header::Pattern,
        Words::new("pattern, schnittbild, schéma, patrón, パターン"),
    ),
];

/// A header with one of these is known to be of no use, whatever its other words are:
/// `Hole depth` is no depth.
pub static IRRELEVANT: Words = Words::new(
    "area, m2, sqm, sqft, sq, volume, vol, m3, bf, bdft, board feet, board ft, weight, wt, balance, \
     kg, lb, lbs, density, hook, hooks, bend, bends, angle, angles, mitre, miter, bevel, deg, hole, holes, drill, groove, \
     grooving, slot, notch, rabbet, dado, offset, kerf, trim, waste, remaining, efficiency, yield, \
     perimeter, radius, tolerance, allowance, spacing, max, min, priority, layer, level, date, url, \
     link, file, image, supplier, vendor, discount, currency, rotated, turned, fence, step, start, \
     end, fläche, volumen, gewicht, winkel, gehrung, bohrung, nut, verschnitt, datum, währung, \
     gedreht, anschlag, surface, poids, pivotée, devise, butée, superficie, peso, ángulo, girada, \
     moneda, tope, angolo, oppervlakte, hoek, powierzchnia, waga, masa, kąt, 面積, 重量, 質量, 角度, \
     体積, 定規位置, площадь, м2, объём, масса, вес, кг, угол, отход, паз, периметр, площа, вага, маса, \
     кут, plocha, hmotnost, úhel, terület, tömeg, súly, szög, suprafață, greutate, unghi, alan, \
     ağırlık, açı, yta, vikt, vinkel, areal, vægt, vekt, paino, kulma, pinta-ala, שטח, משקל, 面积, \
     体积, 质量, 单重, 总重, 孔, 면적, 중량, 무게, 각도",
);
