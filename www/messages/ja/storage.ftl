### Machine-made translation of en/storage.ftl.

## The page: stored jobs and links

jobs-text = 案件は入力と同時にこのブラウザーに保存されます。ほかの場所に残すには、案件を開いて「保存」を選んでください。
no-jobs = 案件はまだありません。入力するとここに保存されます。
rename-job = { $name }の名前を変更
copy-job = { $name }をコピー
delete = { $name }を削除
copy-of = { $name }（コピー）
deleted = 「{ $name }」を削除しました。
changed-in-two-tabs = 別のタブでも変更されました。両方を残し、こちらはコピーになりました。
storage-blocked = このブラウザーではKerfwiseがデータを保存できないため、ページを閉じると案件は消えます。ファイルに残すには「保存」を選んでください。
storage-full = ブラウザーの保存領域がいっぱいで、最新の変更を保存できていません。「保存」でファイルに残すか、古い案件を削除してください。
share-title = この案件を共有
share-text = リンクには現在の案件がすべて含まれ、アップロードは行いません。開いた人には自分用のコピーができます。
share-plan = この木取りも含める（作業場のタブレット用など）
share-link = リンク
share-long = リンクは{ $count }文字あり、メールやチャットによっては途中で切れます。ファイルに保存するほうが確実です。
copy-link = コピー
copied = コピーしました。
copy-failed = ブラウザーがコピーを許可しませんでした。リンクを選択して手動でコピーしてください。
