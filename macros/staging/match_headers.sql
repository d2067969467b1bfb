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
        {% set exact = modules.re.sub('[\\s_\u200b\ufeff]', '', plain.text) | lower | replace('ß', 'ss') | replace('ς', 'σ') %}
        {% do keys.update({text: {'exact': exact, 'loose': modules.re.sub('[^\\w%]', '', exact) or exact}}) %}
    {% endfor %}
    {{ return(keys) }}
{% endmacro %}
