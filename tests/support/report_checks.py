"""What holds of any report, in a browser."""

CLIPPED_LABELS = """() => [...document.querySelectorAll('[role=img] > svg > text')].filter(text => {
    const own = text.getBoundingClientRect(), chart = text.parentNode.getBoundingClientRect();
    return own.left < chart.left - 1 || own.right > chart.right + 1 || own.top < chart.top - 1
        || own.bottom > chart.bottom + 1 || own.height < 10;
}).map(text => text.textContent)"""
SCROLLING = """() => [...document.querySelectorAll('html, section, details, div')]
    .filter(box => box.scrollWidth > box.clientWidth + 1
        || (box.tagName != 'HTML' && box.scrollHeight > box.clientHeight + 1))
    .map(box => box.id || box.tagName)"""

# A long run of characters with no space, such as a path or a hash, has to break somewhere.
BROKEN_WORDS = """() => {
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), range = document.createRange();
    const broken = [];
    while (texts.nextNode()) {
        for (const word of texts.currentNode.data.matchAll(/(?<!\\S)[\\p{L}']{2,20}(?!\\S)/gu)) {
            range.setStart(texts.currentNode, word.index);
            range.setEnd(texts.currentNode, word.index + word[0].length);
            if (range.getClientRects().length > 1) broken.push(word[0]);
        }
    }
    return broken;
}"""


def fold(page, is_open):
    page.evaluate("open => document.querySelectorAll('details').forEach(own => own.open = open)", is_open)


def assert_fits_a_phone(page):
    page.set_viewport_size({"width": 390, "height": 800})
    fold(page, is_open=True)
    assert page.evaluate(SCROLLING) == []
    assert page.locator("[role=img] text").count() > 20
    assert page.evaluate(CLIPPED_LABELS) == []
    assert page.evaluate(BROKEN_WORDS) == []


def assert_prints_whole(page):
    def rows_shown():
        return page.evaluate("[...document.querySelectorAll('tr')].filter(row => row.checkVisibility()).length")

    page.set_viewport_size({"width": 718, "height": 1000})  # A4, less its margins.
    fold(page, is_open=False)
    assert rows_shown() < page.locator("tr").count()
    page.emulate_media(media="print")
    assert rows_shown() == page.locator("tr").count()
    assert page.evaluate(SCROLLING) == []
    assert page.locator("input:visible, button:visible, .on-screen:visible").count() == 0
    markers = page.evaluate("[...document.querySelectorAll('summary')].map(own => getComputedStyle(own).display)")
    assert set(markers) == {"block"}
    page.emulate_media(media="screen")


def assert_verdicts_first_and_lists_last(page):
    titles = page.locator("h2").all_inner_texts()
    assert (titles[0], titles[-1]) == ("In short", "The long lists")
    assert page.locator("#verdicts a").all_inner_texts() == [title for title in titles[1:] if title != "Find an item"]
    targets = page.locator("a[href^='#']").evaluate_all("links => links.map(own => own.getAttribute('href'))")
    assert [target for target in targets if page.locator(target).count() != 1] == []
    lengths = "tables => tables.map(own => own.rows.length)"
    assert max(page.locator("xpath=//h2[@id='lists']/preceding::table").evaluate_all(lengths)) <= 40


def all_found(page, typed):
    """The headings of all that a search finds, with Show more clicked for as long as it is there."""
    box, results = page.get_by_label("Find an item"), page.locator("#results")
    box.fill("")
    results.locator("p").first.wait_for(state="detached")
    box.fill(typed)
    results.get_by_text(" found.").wait_for()
    while results.get_by_role("button").count():
        results.get_by_role("button").click()
    return results.locator(".card b").all_inner_texts()
