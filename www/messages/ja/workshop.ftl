### Machine-made translation of en/workshop.ftl.

## The page: the plan

plan = 木取り
plan-waiting = 注文を入力すると、すぐに木取りを表示します。
plan-needs-stock = 切り出す原材を選ぶと、木取りを表示します。
plan-blocked = 木取りの前に確認が必要な入力が{ $count }件あります。
plan-outdated = 下の木取りは変更前の注文のものです。
plan-reads-decimals = この木取りは「{ $text }」を小数として読んでいます。千の位の区切りではありませんか？
go-to-plan = 木取りを見る
show-fault = 表示
searching = 探索中…
searching-better = より良い木取りを探索中…
finished = 探索が終わりました。
stopped = 停止しました。見つかった中で最良の木取りです。
stopped-early = 木取りが見つかる前に停止しました。
stop = 停止
search-again = 再探索
worker-replaced = 探索処理の1つが停止したため、起動し直しました。これまでの最良の木取りは残っています。
workers-failed = 探索を続けられませんでした。注文は残っています。ページを再読み込みしてください。
check-failed = 木取りが検証に通らなかったため、表示しません。Kerfwiseの不具合です。「詳細設定」で別の計算方法を試してください。
shopping-list = 購入リスト
plan-kept = この木取りは、印刷、書き出し、注文、またはカット作業の時点のまま保持しています。
plan-anew = 木取りし直す
plan-released = 木取りの保持を解除しました。新しい木取りは、印刷やカット済みの内容と合わない場合があります。
plan-half-cut = 別の木取りで切り始めた後に、注文が変更されています。
back-to-kept = その木取りに戻る
ticks-replaced = 切り始めていた木取りは、この木取りに置き換わりました。
zoom-help = 木取り図です。プラスとマイナスで拡大・縮小、0で全体表示、矢印キーで移動します。
zoom-in = 拡大
zoom-out = 縮小
zoom-fit = 全体表示
book-offcuts = 在庫を更新
offcuts-need-names = 各材料に名前を付けると、端材を保存した在庫に入れられます。
offcuts-need-own-names = 「{ $name }」という名前の材料が2種類あります。別々の名前を付けると、端材を保存した在庫に入れられます。
offcuts-offer =
    { $added ->
        [0] 切り終えたら、使った手持ちの原材を保存した材料から差し引きます。
       *[other] { $taken ->
            [0] 切り終えたら、これらの端材を手持ちの原材として保存した材料に加えます。
           *[other] 切り終えたら、これらの端材を保存した材料に加え、使った手持ちの原材を差し引きます。
        }
    }
offcuts-booked = この案件の分の在庫を更新しました（入庫{ $added }、出庫{ $taken }）。
offcuts-booked-earlier = 在庫はこの案件の以前の木取りで更新済みです。この木取りで更新するには、先に元に戻してください。
offcuts-used-since = 元に戻せません。端材のうち{ $count }点が、保存した在庫にもうありません。
owned-missing = この木取りで使う手持ちの原材{ $count }点が保存した在庫になかったため、差し引けませんでした。

## The page: at the saw, on paper and as files

workshop = 手順どおりに切る
workshop-progress = カット済み { $finished }/{ $all }
step-place =
    手順 { $step }/{ $steps }{ $copies ->
        [1] {""}
       *[other] {" "}· 原材 { $copy }/{ $copies }
    }
step-done = 完了
step-back = 戻る
next-pattern = 次のパターン
pattern-finished = このパターンは切り終わりました。
plan-finished = すべて切り終わりました。
tick-pattern =
    { $count ->
        [1] このパターン全体を完了にする
       *[other] { $count }点すべてを完了にする（重ね切りなど）
    }
output = 印刷・ラベル・ファイル
print-text = 購入リストと合計に続けて、各パターンを印刷します。PDFにするには、プリンターでPDFを選んでください。
with-steps = カット手順を含める
print-plan = 木取りを印刷
nothing-to-print = 現在の注文に対する木取りがありません。
labels = ラベル
labels-text = 部材と端材に1枚ずつ、カット順に計{ $count }枚です。倍率100%、余白なしで印刷してください。
labels-many = 一度に印刷するラベルは{ $most }枚です。
labels-first = 開始ラベル番号
labels-used = 使用済みの枚数
label-sheet = ラベル用紙
print-labels = ラベルを印刷
labels-sent = ラベルを印刷ダイアログに送りました。
files = ファイル
file-xlsx = リストとカット（表計算ソフト用）
file-csv = 購入リスト、部材、端材
csv-for-excel = Excel用CSV
file-plain-csv = 同じ内容（英語見出し、プログラム用）
file-dxf = 原寸（CAD・CAM用）
file-svg = 木取り図の画像
file-json = 木取り（プログラム用）
file-text = 木取り（メッセージ用）
plan-file-name = { $job } 木取り.{ $ending }
exporting = 処理中…
exported = { $name }をダウンロードしました。
