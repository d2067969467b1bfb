{#
    How a total is labelled, in lower case. Each of these patterns takes in the one before it.
      sure   a phrase that names nothing else
      label  a word alone, which could also be a name
      word   a name that starts or ends with such a word
    Apart from those, `mean` is how a row of averages is named.
#}
{% macro total_patterns() %}
    {% set phrases = 'grand totals?|sub[- ]?totals?|overall (result|totals?)|gesamt(ergebnis|summe)|zwischensumme|teilergebnis'
        ~ '|total (général|general|geral)|sous-total|totale (complessivo|generale)|subtotale|eindtotaal|subtotaal|totalsumma'
        ~ '|suma końcowa|genel toplam|общий итог|总计|總計|総計|総合計|小计|小計|총합계|소계' %}
    {% set words = 'totals?|totale|totaal|totalt|totaux|summe|gesamt|ergebnis|summa|suma|razem|celkem|yhteensä|i alt|összesen'
        ~ '|toplam|итого?|всего|합계|요약' %}
    {% set unspaced = '合计|合計|汇总|集計' %}
    {% set only_alone = 'results?|résultat|resultado|risultato|sum|somme|soma|insgesamt|alle|計|σ|[*]+'
        ~ '|all( (item|product|sku|material|brand|location|store|plant|site|region|customer)s)?' %}
    {% set means = 'average|avg|mean|ø|durchschnitt|mittelwert|moyenne|promedio|m[eé]dia|gemiddelde?|medelvärde|gennemsnit'
        ~ '|średnia|průměr|átlag|keskiarvo|ortalama|среднее|平均値?|平均值|평균' %}
    {% set label = '^[ *]*(' ~ [phrases, words, unspaced, only_alone] | join('|') ~ ')[ :*]*$' %}
    {% set spaced = '(' ~ phrases ~ '|' ~ words ~ ')' %}
    {{ return({
        'sure': '^[ *]*(' ~ phrases ~ ')[ :*]*$',
        'label': label,
        'word': label ~ '|^[ *]*(' ~ spaced ~ '|sum of)[ :(]|[ (-](' ~ spaced ~ '|result|sum)[ :)]*$|(' ~ unspaced ~ '|小计|小計)$',
        'mean': '^[ *]*((overall|grand|total) )?(' ~ means ~ ')[ .:*]*$',
    }) }}
{% endmacro %}


{# The first of total_patterns that the text fits, or null. #}
{% macro total_label(text, real_names=[]) -%}
    {%- set patterns = abcd.total_patterns() -%}
    {%- set lowered = abcd.caseless(text) -%}
    case
        when {{ text }} is null or not {{ abcd.matches(lowered, patterns.word) }} then null
        {%- for name in real_names %}
        when {{ lowered }} = {{ abcd.caseless(abcd.literal(name)) }} then null
        {%- endfor %}
        when {{ abcd.matches(lowered, patterns.sure) }} then 'sure'
        when {{ abcd.matches(lowered, patterns.label) }} then 'label'
        else 'word'
    end
{%- endmacro %}


{# Rounding may move a total by up to `slack` for each figure in it, but by no more than a hundredth. #}
{% macro adds_up(amount, parts, figure_count, slack) -%}
    abs({{ amount }} - {{ parts }}) <= least({{ slack }} * ({{ figure_count }}), {{ abcd.exact('0.01') }} * abs({{ amount }}))
{%- endmacro %}
