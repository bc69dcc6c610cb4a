### Machine-made translation of en/import.ftl.

## Cut lists that cannot be read

not-a-list = Kerfwiseで読める部材リストではありません。読めるのはCSV、TSV、XLSX、XLS、ODS、手入力の行、Kerfwiseの案件ファイルです。
markup-file = ファイル名にかかわらず、中身はウェブページかXMLです。表計算ソフトで開き、XLSXかCSVで保存してください。
damaged-workbook = このブックは破損しているか、パスワード付きか、XLSX・XLS・ODS以外の形式です。XLSXかCSVで保存し直してください。
unpacks-too-large = 展開すると上限の{ $limit } MBを超えます。
unknown-sheet = シート「{ $sheet }」はありません。ブックにあるシート：{ $names }。
unknown-label = 「{ $label }」は文字コードではありません。windows-1252、windows-1250、shift_jisなどを試してください。
open-quote = { $row }行目：" で始まるセルが閉じられておらず、次の行以降に続いています。閉じるか、取り除いてください。
nothing-read = 寸法のある行が見つかりませんでした。
question-decimal = { $row }行目：「{ $text }」は千の位の区切りですか、小数点以下3桁ですか？
question-pair = { $row }行目：「{ $text }」は長さと数量ですか、長さと幅ですか？

## How a cut list was read

meaning-unused = 使用しない
meaning-inches = 長さのインチ部分
meaning-size = 長さ × 幅
meaning-quantity = 数量
meaning-type = 種類
meaning-enabled = 有効
no-material = 材料なし
pieces = { $count }個
stock-rows = 原材{ $count }行
row-number = { $row }行目
sheet-row-number = { $sheet }の{ $row }行目
skipped-title = ヘッダーより上の行です。
skipped-heading = 下の行の内容を示す見出しです。
skipped-unit = 単位を示す行です。
skipped-material = 見出しのため、下の行の材料として扱います。
skipped-comment = コメントです。
skipped-total = 合計の行です。
skipped-type = 「{ $kind }」は原材から切り出すものではありません。
skipped-disabled = 無効になっています。
skipped-none = 数量が0です。
skipped-no-size = 寸法がありません。
skipped-no-length = 長さがありません。
skipped-no-width = 板材から切り出す材料ですが、幅がありません。
skipped-quantity = 「{ $text }」は数量ではありません。
skipped-date = 寸法が日付（{ $text }）になっています。表計算ソフトは3/4などの分数を日付に変えます。0.75と入力するか、文字列として入力してください。
skipped-formula = 数式が値なしで保存されています。表計算ソフトで開き、保存し直してください。
skipped-slipped = セルがヘッダーとずれています。セルの抜けや、引用符で囲んでいないカンマはありませんか？
hidden-sheet = 非表示のシート「{ $sheet }」は読み込んでいません。
sheet-left-out = シート「{ $sheet }」は除外しています。
note-lines = 手入力の行です。どの数値がどう読まれたか確認してください。
note-no-header = ヘッダーを認識できなかったため、セルの内容から列を推測しました。
note-no-quantity = 数量の列がないため、各行を1個とします。
note-no-length = 長さの列を認識できませんでした。
note-rival = { $number }列目の「{ $column }」は、同じ意味の列が前にあるため使っていません。こちらが正しい列ですか、それとも別のリストですか？
note-maybe-material = 「{ $column }」は使っていません。材料の列ならそう指定してください。指定しないと、各行を同じ原材から取ります。
note-filled-down = 「{ $column }」が空欄の行は、上の行の値を使います。
note-tiny = どの部材も極端に小さくなります。寸法の単位はインチ、センチメートル、メートルのいずれかではありませんか？
note-blank-quantity = 数量のない行が{ $count }行あり、1行につき1個とします。
note-unit-assumed = リストに単位がないため、{ $unit }とみなします。
note-banding = 木口テープの指定「{ $text }」を解釈できず、省きました。2L 1Wのように書いてください。
stock-for-no-lot = 原材{ $count }行を除外しました。同じ種類で「{ $material }」という名前のロットがありません。
stock-for-many-lots = 数量のある原材は、どのロット用か分からないため除外しました。ロットの材料名を付けてください。

## The page: importing

import-title = 部材リストの読み込み
paste-label = 部材リスト
paste-hint =
    表計算ソフトの行を貼り付けるか、次のように入力します
    4 x 720 x 560 側板
    2400 x 6
    3 @ 23 5/8"
file-types = またはファイル：CSV、TSV、XLSX、XLS、ODS、テキスト、保存した案件。
choose-file = ファイルを選択
choose-other-file = 別のファイル
reading = 読み込み中…
clerk-failed = 処理できませんでした。ファイルが破損しているか大きすぎる、またはKerfwiseの一部を読み込めなかった可能性があります。接続を確認し、ページを再読み込みしてください。
name-columns = どの列が長さかを下で指定してください。
answer-thousands = 桁区切り：{ $number }
answer-decimals = 小数：{ $number }
answer-quantity = 長さと数量
answer-width = 長さと幅
encoding = 文字コード
decimal-mark = 小数点の記号
decimal-point = ピリオド
decimal-comma = カンマ
columns = 列
column-number = { $number }列目
rows-are = 行の内容
leave-out = 除外
skipped-rows = { $count }行をスキップします
skipped-faults = { $count }行は読み取れませんでした
import-now = 読み込む
import-add = この案件に追加
import-as-new = 新しい案件にする
