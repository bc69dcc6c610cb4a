### Machine-made translation of en/faults.ftl.

## Files that cannot be read

not-json = JSONファイルではありません。
malformed-json = { $detail }
unknown-encoding = ファイルがUTF-8でもUTF-16でもありません。UTF-8で保存し直してください。
unknown-version = この形式はバージョン{ $version }ですが、このKerfwiseが読めるのはバージョン{ $known }です。
file-too-large = ファイルが上限の{ $limit } MBを超えています。
file-unreadable = ファイルを読み込めませんでした。
too-many-lots = 案件のロット数が上限の{ $limit }を超えています。
too-many-part-rows = 案件の部材が上限の{ $limit }行を超えています。
too-many-stock-rows = ロットの原材が上限の{ $limit }行を超えています。
too-many-bands = ロットの木口テープが上限の{ $limit }種類を超えています。
more-faults = …ほか{ $count }件。

## Bad values

no-lots = ロットを1つ以上追加してください。
no-stock = 切り出す原材を追加してください。
no-parts = 切り出す部材を追加してください。
size-missing = 寸法を入力してください。
not-a-length = 「{ $text }」は長さではありません。720、2.4 m、23 5/8、8' 3" のように入力してください。
not-a-number = 「{ $text }」は数値ではありません。
ambiguous-comma = 「{ $text }」は2通りに読めます。{ $thousands }または{ $decimal }と入力してください。
negative = 負の値は使えません。
zero = 0より大きい値にしてください。
not-whole = 整数にしてください。
too-long = 上限の1 kmを超えています。
too-large = 上限の{ $limit }を超えています。
out-of-range = { $least }から{ $most }までの値にしてください。
not-a-choice = 次のいずれかにしてください：{ $choices }。
sheets-only = 板材のロットだけの項目です。
bars-only = 棒材のロットだけの項目です。板材では左・右・上・下を使います。
not-a-currency = EURのような3文字のコードにしてください。
price-missing = このロットのほかの原材には価格があります。これにも価格を入れるか、手持ちにしてください。
unknown-band = このロットの木口テープは{ $count }種類で、番号は0から数えます。
banded-away = 木口テープの厚さがこの寸法以上あり、切る部分が残りません。
trimmed-away = 端落としで{ $trims } { $unit }取られるため、何も残りません。
too-many-pieces-per-stock = 1本または1枚から取る部材が上限の{ $limit }個を超えます。単位は正しいですか？
too-many-pieces-for-method = { $method }で扱えるのは1ロット{ $limit }個までですが、このロットは{ $pieces }個です。autoを使ってください。
range-reversed = { $min }から{ $max }という範囲は逆です。どの部材も取れる最短の長さは{ $shortest }です。
range-too-short = 最も長い部材（{ $part }）には短すぎます。最短でも{ $shortest }必要です。
range-between-steps = 範囲内の{ $step }の倍数では、取れない部材があります。最短でも{ $shortest }必要です。
too-wide-for-any-length = どの長さでも{ $part }は取れません。端落とし後の原材の幅は{ $width }です。
strips-need-cross-cuts = stripsには横切りが必要ですが、縦挽き1段階だけでは横切りがありません。autoを使ってください。

## A supplier's catalogue

needs-own-name = ほかと重ならない名前が必要です。
parts-in-catalogue = カタログの材料には部材を入れられません。
material-missing = これらの部材の材料を選んでください。
not-offered = 「{ $name }」は取り扱いがありません。これらの部材の材料を選んでください。
band-not-offered = この材料では木口テープ「{ $name }」の取り扱いがありません。代わりを選んでください。
material-twice = 2つのロットが同じ材料のため、同じ原材を二重に見込んでしまいます。
not-as-offered = カタログの内容と異なります。
