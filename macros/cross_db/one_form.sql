{#
    Text with composed accents, plain Latin letters for full-width ones, and full-width katakana. Only DuckDB
    reads files, which is where the forms get mixed; elsewhere text stays as it is.
#}
{% macro one_form(text) %}
    {{ return(adapter.dispatch('one_form', 'abcd')(text)) }}
{% endmacro %}

{% macro default__one_form(text) -%}
    {{ text }}
{%- endmacro %}

{% macro duckdb__one_form(text) -%}
    {%- set odd, usual = abcd.character_widths() -%}
    nfc_normalize(case
        when strlen({{ text }}) = length({{ text }}) then {{ text }}
        when not {{ abcd.matches(text, '[！-ﾟ]') }} then {{ text }}
        else translate({{ text }}, {{ abcd.literal(odd) }}, {{ abcd.literal(usual) }})
    end)
{%- endmacro %}


{# The full-width Latin and half-width Japanese characters, and the usual form of each. #}
{% macro character_widths() %}
    {% set odd = '！＂＃＄％＆＇（）＊＋，－．／０１２３４５６７８９：；＜＝＞？＠ＡＢＣＤＥＦＧＨＩＪＫＬＭＮＯ'
        ~ 'ＰＱＲＳＴＵＶＷＸＹＺ［＼］＾＿｀ａｂｃｄｅｆｇｈｉｊｋｌｍｎｏｐｑｒｓｔｕｖｗｘｙｚ｛｜｝～'
        ~ '｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ' %}
    {% set usual = '!"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~'
        ~ '。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u3099\u309a' %}
    {{ return([odd, usual]) }}
{% endmacro %}
