//! The words that headers are made of.

use super::Words;
use super::headers::{Header, Qualifier};
use crate::import::Meaning;
use crate::model::Edge;

pub static QUALIFIERS: [(Qualifier, Words); 4] = [
    (
        Qualifier::Raw,
        Words::new(
            "raw, rough, cut, cutting, saw, roh, zuschnitt, zuschnitts, schnitt, débit, de débit, brut, brute, \
             de coupe, coupe, cruda, crudo, bruto, bruta, de corte, corte, grezza, grezzo, di taglio, taglio, ruw, \
             ruwe, zaag, surowa, cięcia, brutto, カット, 切断, 荒",
        ),
    ),
    (
        Qualifier::None,
        Words::new(
            "bounding box, sheet metal, part, parts, piece, panel, item, component, board, bar, sheet, teil, teile, \
             bauteil, platten, pièce, de la pièce, pieza, de la pieza, de piezas, de pièces, pezzo, pezzi, peça, \
             da peça, de peças, onderdeel, elementu, formatki, 部品, 部材",
        ),
    ),
    (
        Qualifier::Finished,
        Words::new(
            "finished, finish, final, net, fertig, fini, finie, finale, capable, acabado, acabada, finita, finito, \
             netto, gotowa, 仕上, 仕上げ, 仕上がり",
        ),
    ),
    (
        Qualifier::Stock,
        Words::new("stock, lager, voorraad, 定尺, 母材"),
    ),
];

pub static HEADERS: [(Header, Words); 28] = [
    (
        Header::Plain(Meaning::Length),
        Words::new(
            "length, lengths, feet, inches, g_l, einzellänge, wymiar a, lenght, len, l, long, lg, länge, laenge, \
             längen, longueur, longitud, largo, lunghezza, lungh, comprimento, compr, comp, lengte, długość, dł, 長さ, \
             長, 長手, 全長, 縦",
        ),
    ),
    (
        Header::Plain(Meaning::Width),
        Words::new(
            "width, base, wymiar b, widht, wide, w, b, breadth, breite, largeur, larg, ancho, anchura, larghezza, \
             largh, largura, breedte, szerokość, szer, 幅, 巾, 短手, 横, 横幅",
        ),
    ),
    (
        Header::Plain(Meaning::Thickness),
        Words::new(
            "thickness, thick, thk, t, material thickness, dicke, stärke, staerke, materialstärke, materialdicke, \
             épaisseur, ép, epais, espesor, grosor, grueso, spessore, sp, espessura, esp, dikte, grubość, gr, 厚さ, \
             厚み, 厚, 板厚",
        ),
    ),
    (
        Header::Height,
        Words::new(
            "height, h, ht, höhe, hoehe, hauteur, alto, altura, altezza, hoogte, wysokość, wys, 高さ, 成",
        ),
    ),
    (
        Header::Depth,
        Words::new(
            "depth, d, tiefe, profondeur, profundidad, fondo, profondità, profundidade, diepte, głębokość, 奥行, 奥行き",
        ),
    ),
    (
        Header::Plain(Meaning::Size),
        Words::new(
            "size, sizes, dimension, dimensions, l x w, length x width, maß, maße, abmessung, abmessungen, größe, \
             format, taille, medida, medidas, dimensiones, dimensioni, misura, misure, dimensões, afmeting, \
             afmetingen, maat, wymiar, wymiary, 寸法, サイズ",
        ),
    ),
    (
        Header::Plain(Meaning::Quantity),
        Words::new(
            "quantity, total qty, total quantity, total no, qty per unit, item qty, gesamtmenge, n pezzi, nr pezzi, \
             quantities, qty, qnty, quant, q, count, copies, amount, pcs, no of pieces, number of pieces, \
             number of parts, no off, qty required, quantity required, demand, anzahl, anz, menge, stück, stueck, \
             stk, stck, stückzahl, quantité, qté, qt, nb, nbre, cantidad, cant, unidades, uds, quantità, qtà, \
             quantidade, qtd, qtde, aantal, stuks, ilość, liczba, sztuk, szt, ilość sztuk, 数量, 個数, 本数, 枚数, 数, 員数",
        ),
    ),
    (
        Header::NameOrQuantity,
        Words::new(
            "nombre, pieces, piezas, pezzi, peças, parts, required, needed, available, in stock, on hand, bestand",
        ),
    ),
    (
        Header::Plain(Meaning::Name),
        Words::new(
            "name, names, label, part, piece, component, designation, title, bezeichnung, benennung, teil, bauteil, \
             nom, libellé, designación, etiqueta, pieza, nome, denominazione, etichetta, pezzo, designação, peça, \
             naam, onderdeel, benaming, nazwa, element, formatka, 名前, 名称, 品名, 部品, 部材, 部品名, 部材名",
        ),
    ),
    (
        Header::Description,
        Words::new(
            "description, desc, beschreibung, descripción, descrizione, descrição, omschrijving, opis, 説明, 摘要",
        ),
    ),
    (
        Header::Mark,
        Words::new(
            "no, nr, num, number, id, item, item no, ref, reference, mark, pos, position, code, nummer, repère, \
             numéro, referencia, código, codice, lp, 番号, 品番, 符号",
        ),
    ),
    (
        Header::Plain(Meaning::Material),
        Words::new(
            "material, board, shape, finish, gauge, dia, diameter, od, wall, nps, schedule, profile code, glass, \
             glass type, durchmesser, coloris, diamètre, tablero, diámetro, finitura, diametro, chapa, \
             plaatmateriaal, kopmaat, średnica, 径, materials, material name, mat, species, wood, timber, decor, \
             colour, color, profile, section, cross section, grade, werkstoff, materialname, holzart, dekor, farbe, \
             profil, querschnitt, güte, matière, matériau, nom de la matière, essence, couleur, profilé, nuance, \
             nombre del material, madera, perfil, sección, calidad, materiale, nome del materiale, nome materiale, \
             colore, profilo, sezione, nome do material, cor, seção, materiaal, materiaalnaam, houtsoort, kleur, \
             profiel, kwaliteit, nazwa materiału, płyta, kolor, gatunek, przekrój, 材料, 材質, 材料名, 樹種, 断面, 等級, 規格",
        ),
    ),
    (
        Header::Plain(Meaning::Type),
        Words::new(
            "type, kind, material type, typ, art, materialtyp, type de matière, tipo, tipo de material, \
             tipo di materiale, soort, materiaaltype, rodzaj, typ materiału, 種類, 種別",
        ),
    ),
    (
        Header::Plain(Meaning::Rotate),
        Words::new(
            "rotate, can rotate, rotation, rotatable, allow rotation, may turn, turn, drehen, drehbar, pivoter, \
             rotar, girar, rotación, ruota, rotazione, rodar, rotação, draaien, draaibaar, obrót, obracanie, 回転, 回転可",
        ),
    ),
    (
        Header::Plain(Meaning::Grain),
        Words::new(
            "grain, grain direction, grained, maserung, faserrichtung, fil, sens du fil, veta, sentido de la veta, \
             venatura, veio, nerf, nerfrichting, słoje, usłojenie, kierunek słojów, 木目, 木目方向",
        ),
    ),
    (
        Header::Plain(Meaning::Band(Edge::Top)),
        Words::new(
            "edge length 1, edging length 1, edge l1, band l1, l1, kante länge 1, kante l1, chant longueur 1, \
             canto largo 1, canto longitud 1, bordo lunghezza 1, borda comprimento 1, kant lengte 1, \
             okleina długość 1",
        ),
    ),
    (
        Header::Plain(Meaning::Band(Edge::Bottom)),
        Words::new(
            "edge length 2, edging length 2, edge l2, band l2, l2, kante länge 2, kante l2, chant longueur 2, \
             canto largo 2, canto longitud 2, bordo lunghezza 2, borda comprimento 2, kant lengte 2, \
             okleina długość 2",
        ),
    ),
    (
        Header::Plain(Meaning::Band(Edge::Left)),
        Words::new(
            "edge width 1, edging width 1, edge w1, band w1, w1, b1, kante breite 1, kante b1, chant largeur 1, \
             canto ancho 1, bordo larghezza 1, borda largura 1, kant breedte 1, okleina szerokość 1",
        ),
    ),
    (
        Header::Plain(Meaning::Band(Edge::Right)),
        Words::new(
            "edge width 2, edging width 2, edge w2, band w2, w2, b2, kante breite 2, kante b2, chant largeur 2, \
             canto ancho 2, bordo larghezza 2, borda largura 2, kant breedte 2, okleina szerokość 2",
        ),
    ),
    (
        Header::Side(Edge::Top),
        Words::new(
            "top, top band, band top, top edge, edge top, front edge, edge front, oben, kante oben, kante vorne, \
             chant haut, chant avant, canto superior, bordo superiore, borda superior, kant boven, góra, 上",
        ),
    ),
    (
        Header::Side(Edge::Bottom),
        Words::new(
            "bottom, bottom band, band bottom, bottom edge, edge bottom, back edge, edge back, unten, kante unten, \
             kante hinten, chant bas, chant arrière, canto inferior, bordo inferiore, borda inferior, kant onder, \
             dół, 下",
        ),
    ),
    (
        Header::Side(Edge::Left),
        Words::new(
            "left, left band, band left, left edge, edge left, links, kante links, chant gauche, canto izquierdo, \
             bordo sinistro, borda esquerda, kant links, lewa, 左",
        ),
    ),
    (
        Header::Side(Edge::Right),
        Words::new(
            "right, right band, band right, right edge, edge right, rechts, kante rechts, chant droit, \
             canto derecho, bordo destro, borda direita, kant rechts, prawa, 右",
        ),
    ),
    (
        Header::Plain(Meaning::Banding),
        Words::new(
            "banding, edge banding, edging, edges, kanten, umleimer, chants, cantos, bordi, bordatura, bordas, \
             kantenband, okleina, oklejanie, 木口",
        ),
    ),
    (
        Header::Plain(Meaning::Price),
        Words::new(
            "price, cost, unit price, unit cost, price each, preis, stückpreis, einzelpreis, kosten, prix, \
             prix unitaire, coût, precio, coste, costo, prezzo, preço, custo, prijs, cena, koszt, 価格, 単価, 値段",
        ),
    ),
    (
        Header::Plain(Meaning::Owned),
        Words::new("owned, offcut, remnant, vorhanden, rest, chute, retal, sfrido, 端材"),
    ),
    (
        Header::Plain(Meaning::Enabled),
        Words::new(
            "enabled, active, include, aktiv, actif, activé, activo, attivo, ativo, actief, aktywny, 有効",
        ),
    ),
    (
        Header::Plain(Meaning::Unit),
        Words::new(
            "unit, units, uom, einheit, unité, unidad, unità, unidade, eenheid, jednostka, 単位",
        ),
    ),
];
