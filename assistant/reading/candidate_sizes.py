"""Whether it matters which of several machines a vague word means."""

from collections.abc import Callable, Iterable

from assistant.wording.report import SelectionReport, fits, recommended_result


def harshest_if_alike(
    machines: Iterable[str], select: Callable[[str], SelectionReport | None]
) -> str | None:
    """Where every one of them gets the same coupling, the one that asks the most of it."""
    demands: dict[str, float] = {}
    sizes = set()
    for machine in machines:
        best = recommended_result(select(machine))
        if best is None or not fits(best):
            return None
        sizes.add((best["line"], best["size"]))
        if len(sizes) > 1:
            return None
        demands[machine] = best["required_torque_nm"] or 0
    return max(demands, key=demands.__getitem__) if len(demands) > 1 else None
