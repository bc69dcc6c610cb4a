### Machine-made translation of en/loading.ftl.

## What the scripts say while the planner loads, or cannot

update-ready = Kerfwiseの新しいバージョンがあります。案件はそのまま残ります。
update-now = 今すぐ更新
load-failed = 木取りツールを読み込めませんでした。接続を確認してください。
catalogue-failed = ショップのカタログを読み込めませんでした。
try-again = 再試行
loading = 木取りツールを読み込み中…
browser-too-old = このブラウザでは木取りツールを実行できません。ChromeまたはEdge { $chrome }、Firefox { $firefox }、SafariまたはiOS { $safari }以降で、WebAssemblyを有効にしてください。
superseded = 木取りツールが更新されました。ページを再読み込みしてください。
reload = ページを再読み込み
withdrawn = このサイトではKerfwiseの提供が終了したため、このページは今後開けません。閉じる前に、残したい案件を保存してください。
