### Machine-made translation of en/import.ftl.

## Cut lists that cannot be read

not-a-list = Kerfwiseで読める部材表ではありません。CSV、TSV、XLSX、XLS、ODS、Markdown、HTML、手入力の行、案件ファイルを読めます。
uncalculated = { $row }行目：このブックの数式は計算されていないため、寸法や数量が分かりません。表計算ソフトで開いて保存し直してください。
damaged-workbook = このブックは破損しているか、パスワード付きか、XLSX・XLS・ODS以外の形式です。XLSXかCSVで保存し直してください。
unpacks-too-large = 展開すると上限の{ $limit } MBを超えます。
unknown-sheet = シート「{ $sheet }」はありません。ブックにあるシート：{ $names }。
unknown-label = 「{ $label }」は文字コードではありません。windows-1252、windows-1250、shift_jisなどを試してください。
open-quote = { $row }行目：" で始まるセルが閉じられておらず、次の行以降に続いています。閉じるか、取り除いてください。
nothing-read = 寸法のある行が見つかりませんでした。
question-decimal = { $row }行目：「{ $text }」は千の位の区切りですか、小数点以下3桁ですか？
question-pair = { $row }行目：「{ $text }」は長さと数量ですか、長さと幅ですか？
question-column = { $number }列目（{ $examples }）は何ですか？ この表は2通りに読めます。
question-unit = 単位の記載がなく、最大の寸法は{ $longest }です。単位はどれですか？
question-stock = { $row }行目以降は、切り出す部材ですか、それとも原材ですか？
question-repeat = { $row }行目からの表は、前の表とほぼ同じ寸法です。同じ部材の再掲ですか、それとも追加ですか？
question-table = { $row }行目からの表には寸法がありますが、見出しにはそう書かれていません。切り出す部材ですか？
question-vertical = { $row }行目：縦の木目は長さ方向ですか、幅方向ですか？
question-assembly = 「{ $name }」は{ $count }台作ります。その下の数量は1台分ですか、全台分ですか？
settle-with = { $options }で指定してください。

## How a cut list was read

meaning-unused = 使用しない
meaning-inches = 長さのインチ部分
meaning-size = 寸法（720 × 560など）
meaning-long-edges = 長辺の木口数
meaning-short-edges = 短辺の木口数
guessed = 推測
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
skipped-outside = 表の外にあります。
skipped-assembly = 寸法がなく、下の行が属する組立品の名前です。
skipped-aside = 「{ $heading }」の下にあるため、切り出す部材ではありません。
skipped-hardware = 金物です。
skipped-priced = 価格があるため、購入品とみなしました。
skipped-leftover = この木取りで残る端材です。
skipped-error = セルに表計算のエラー{ $text }があります。
skipped-several = 1つのセルに複数の寸法があります。部材ごとに行を分けてください。
skipped-slipped = セルがヘッダーとずれています。セルの抜けや、引用符で囲んでいないカンマはありませんか？
hidden-sheet = 非表示のシート「{ $sheet }」は読み込んでいません。
sheet-left-out = シート「{ $sheet }」は除外しています。
list-left-out = { $row }行目からの表は、部材ではないようなので除外しました。
note-faults = { $count }行を読み取れず、案件に入っていません。
note-repeated = { $row }行目からの表は前の表と同じ部材なので、1回だけ数えます。
note-guessed = 見出しから内容が分からない列は、セルの内容から推測しました。
note-boxes = 3つの寸法は順不同のため、最大を長さ、最小を厚さとしました。
note-prose-thicknesses = { $row }行目に複数の厚さがありますが、どの部材がどれかは書かれていません。分けない限り同じ原材から切り出します。
note-unit-shown = 単位の記載はありませんが、寸法は{ $unit }のようです。
note-lines = 手入力の行です。どの数値がどう読まれたか確認してください。
note-no-header = ヘッダーを認識できなかったため、セルの内容から列を推測しました。
note-no-quantity = 数量の列がないため、各行を1個とします。
note-no-length = 長さの列を認識できませんでした。
note-maybe-material = 「{ $column }」は使っていません。材料の列ならそう指定してください。指定しないと、各行を同じ原材から取ります。
note-filled-down = 「{ $column }」が空欄の行は、上の行の値を使います。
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
file-types = またはファイル：CSV、TSV、XLSX、XLS、ODS、Markdown、HTML、テキスト、保存した案件。
choose-file = ファイルを選択
choose-other-file = 別のファイル
reading = 読み込み中…
clerk-failed = 処理できませんでした。ファイルが破損しているか大きすぎる、またはKerfwiseの一部を読み込めなかった可能性があります。接続を確認し、ページを再読み込みしてください。
name-columns = どの列が長さかを下で指定してください。
answer-thousands = 桁区切り：{ $number }
answer-decimals = 小数：{ $number }
answer-quantity = 長さと数量
answer-width = 長さと幅
answer-unit = 単位は{ $unit }
answer-along-length = 長さ方向
answer-along-width = 幅方向
answer-each = 1台分（掛け算する）
answer-total = 全台分（そのまま）
answer-more = ほか{ $count }種類の材料
import-materials = 材料{ $count }種類
keep-all = すべて含める
keep-none = すべて外す
keep-material = { $name }を取り込む
material-name-of = { $name }の名前
merge-label = { $name }を別の材料にまとめる
merge-none = まとめる…
merge-apart = 別にする
merge-into = { $name }にまとめる
more-notices = ほかのお知らせ{ $count }件
choices-remembered = 同じ見出しの前回のファイルでの選択を適用しました。
choices-forget = 選択を消去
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
