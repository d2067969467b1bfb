{#
    For each name, the headers that are `alike` once case, width, spaces and punctuation are set aside, and the `best` of
    those: punctuation matters only to tell two apart. A file's reader must match before it can find the header row, so it
    has the same rule, and its answer stands. Only a table's headers are matched here.
#}
{% macro match_headers(names, headers) %}
    {% set keys, by_key = abcd.header_keys(names + headers), {} %}
    {% for header in headers %}
        {% do by_key.setdefault(keys[header].loose, []).append(header) %}
    {% endfor %}

    {% set matches = {} %}
    {% for name in names %}
        {% set alike, same = by_key.get(keys[name].loose, []), [] %}
        {% for header in alike if keys[header].exact == keys[name].exact %}
            {% do same.append(header) %}
        {% endfor %}
        {% do matches.update({name: {'alike': alike, 'best': same or alike}}) %}
    {% endfor %}
    {{ return(matches) }}
{% endmacro %}


{# A percent sign always counts: Margin % is not Margin. #}
{% macro header_keys(texts) %}
    {% set keys = {} %}
    {% for text in texts %}
        {% set plain = namespace(text=text) %}
        {% for odd, usual in (zip(*abcd.character_widths()) if modules.re.search('[！-ﾟ]', text) else []) %}
            {% set plain.text = plain.text | replace(odd, usual) %}
        {% endfor %}
        {% set plain.text = plain.text | lower | replace('ß', 'ss') | replace('ς', 'σ') %}
        {% set plain.text = abcd.composed(plain.text) if modules.re.search('[\u0300-\u036f\u3099\u309a]', plain.text) else plain.text %}
        {% set exact = modules.re.sub('[\\s_\u200b\ufeff]', '', plain.text) %}
        {% do keys.update({text: {'exact': exact, 'loose': modules.re.sub('[^\\w%]', '', exact) or exact}}) %}
    {% endfor %}
    {{ return(keys) }}
{% endmacro %}


{#
    Lower-case text with each separate accent or voicing mark joined to its letter, as Unicode's form C has it. Jinja has no
    such function, so each mark is listed with its letters, each followed by what it becomes. A letter may take two marks.
#}
{% macro composed(text) %}
    {% set letters = {
        '\u3099': 'かがきぎくぐけげこごさざしじすずせぜそぞただちぢつづてでとどはばひびふぶへべほぼうゔゝゞカガキギクグケゲコゴサザシジスズセゼソゾタダチヂツヅテデトドハバヒビフブヘベホボウヴワヷヰヸヱヹヲヺヽヾ',
        '\u309a': 'はぱひぴふぷへぺほぽハパヒピフプヘペホポ',
        '\u0327': 'cçgģkķlļnņrŗsştţeȩdḑhḩ',
        '\u0328': 'aąeęiįuųoǫ',
        '\u031b': 'oơuư',
        '\u0323': 'bḅdḍhḥkḳlḷmṃnṇrṛsṣtṭvṿwẉzẓaạeẹiịoọơợuụưựyỵ',
        '\u0324': 'uṳ',
        '\u0325': 'aḁ',
        '\u0326': 'sștț',
        '\u032d': 'dḓeḙlḽnṋtṱuṷ',
        '\u032e': 'hḫ',
        '\u0330': 'eḛiḭuṵ',
        '\u0331': 'bḇdḏkḵlḻnṉrṟtṯzẕ',
        '\u0300': 'aàeèiìoòuùüǜnǹеѐиѝēḕōṑwẁâầăằêềôồơờưừyỳ',
        '\u0301': 'aáeéiíoóuúyýcćlĺnńrŕsśzźüǘgǵåǻæǽøǿαάεέηήιίοόυύωώгѓкќçḉēḗïḯkḱmḿõṍōṓpṕũṹwẃâấăắêếôốơớưứ',
        '\u0302': 'aâeêiîoôuûcĉgĝhĥjĵsŝwŵyŷzẑạậẹệọộ',
        '\u0303': 'aãnñoõiĩuũvṽâẫăẵeẽêễôỗơỡưữyỹ',
        '\u0304': 'aāeēiīoōuūüǖäǟȧǡæǣǫǭöȫõȭȯȱyȳиӣуӯgḡḷḹṛṝ',
        '\u0306': 'aăeĕgğiĭoŏuŭийуўжӂаӑеӗȩḝạặ',
        '\u0307': 'cċeėgġzżaȧoȯbḃdḋfḟhḣmṁnṅpṗrṙsṡśṥšṧṣṩtṫwẇxẋyẏ',
        '\u0308': 'aäeëiïoöuüyÿιϊυϋеёіїаӓәӛжӝзӟиӥоӧөӫэӭуӱчӵыӹhḧõṏūṻwẅxẍ',
        '\u0309': 'aảâẩăẳeẻêểiỉoỏôổơởuủưửyỷ',
        '\u030a': 'aåuů',
        '\u030b': 'oőuűуӳ',
        '\u030c': 'cčdďeělľnňrřsštťzžaǎiǐoǒuǔüǚgǧkǩʒǯhȟ',
        '\u030f': 'aȁeȅiȉoȍrȑuȕѵѷ',
        '\u0311': 'aȃeȇiȋoȏrȓuȗ',
    } %}
    {% set joined = namespace(text=text) %}
    {% for mark in letters | list + letters | list if mark in text %}
        {% for letter, with_mark in letters[mark] | list | batch(2) %}
            {% set joined.text = joined.text | replace(letter ~ mark, with_mark) %}
        {% endfor %}
    {% endfor %}
    {{ return(joined.text) }}
{% endmacro %}
