"""Runs a listing, and reports what it returns and what it does on the way.

Standard input is one JSON request, and standard output the list of answers, one for each text.
"""

import json
import runpy
import sys


def plain(value):
    if hasattr(value, "_asdict"):
        return {name: plain(part) for name, part in value._asdict().items() if part is not None}
    if isinstance(value, (list, tuple, memoryview)):
        return [plain(item) for item in value]
    return value


class Watcher:
    """Notes each entry into a marked stretch of lines, with the lists of the watched name."""

    def __init__(self, path, stretch_starts, watched):
        self.path, self.stretch_starts, self.watched = path, stretch_starts, watched
        self.last_stretch, self.lists, self.entries, self.lines = {}, {}, [], set()

    def __call__(self, frame, event, _):
        if frame.f_code.co_filename != self.path:
            return None
        held = frame.f_locals.get(self.watched)
        if held is not None and not frame.f_code.co_name.startswith("given_"):
            self.lists.setdefault(id(held), held)
        if event == "line" and not frame.f_code.co_name.startswith("<"):
            self.lines.add(frame.f_lineno)
            stretch = self.stretch_starts[frame.f_lineno - 1]
            if stretch is not None and stretch != self.last_stretch.get(frame):
                self.note(stretch)
            self.last_stretch[frame] = stretch
        return self

    def note(self, stretch):
        self.entries.append((stretch, {key: plain(held) for key, held in self.lists.items()}))

    def report(self):
        """The top level's list is the longest, and the last of those."""
        self.note(None)
        top = max(reversed(self.lists), key=lambda key: len(self.lists[key]), default=None)
        entries = [{"line": line, "before": lists.get(top)} for line, lists in self.entries]
        return {"entries": entries, "lines": sorted(self.lines)}


class LineCounter:
    """Counts the lines that run, but for those of what the listing takes as given."""

    def __init__(self, path):
        self.path, self.count = path, 0

    def __call__(self, frame, event, _):
        if frame.f_code.co_filename != self.path or frame.f_code.co_name.startswith("given_"):
            return None
        self.count += event == "line"
        return self

    def report(self):
        return self.count


def answer(request, listing, text, pattern):
    name, path = request["function"], request["path"]
    arguments = (text, pattern) if name == "occurrences" else (text,)
    if request["task"] == "result":
        return plain(listing[name](*arguments))
    if request["task"] == "count":
        tracer = LineCounter(path)
    else:
        tracer = Watcher(path, request["stretchStarts"], request["watched"])
    sys.settrace(tracer)
    result = listing[name](*arguments)
    restored = listing.get(f"inverse_{name}", lambda _: text)(result)
    sys.settrace(None)
    assert restored == text
    return tracer.report()


def main():
    request = json.load(sys.stdin.buffer)
    listing = runpy.run_path(request["path"])
    inputs = zip(request["texts"], request["patterns"])
    json.dump([answer(request, listing, *each) for each in inputs], sys.stdout)


if __name__ == "__main__":
    main()
