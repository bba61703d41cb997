import tracemalloc

from jeeves.memo import remembering


def test_a_repeated_text_is_worked_on_once():
    seen = []
    length = remembering(lambda text: seen.append(text) or len(text))
    assert list(map(length, ["ab", "", "ab", "", "c"])) == [2, 0, 2, 0, 1]
    assert seen == ["ab", "", "c"]


def test_memory_does_not_grow_with_the_number_or_the_size_of_the_texts():
    upper = remembering(str.upper)
    tracemalloc.start()
    for number in range(50_000):
        text = f"{number}" + "x" * (5_000_000 if number > 49_995 else number % 400)
        assert upper(text) == text.upper()
    del text
    held, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert held < 2_000_000
