"""The step-by-step rules, voter by voter and in fractions. Shares no code with the product."""

from fractions import Fraction


def supporters(case, project):
    return [voter for voter, ballot in enumerate(case.ballots) if project in ballot]


def wanted(case):
    return [p for p in case.costs if supporters(case, p) and case.costs[p] <= case.budget]


def free_ones(case):
    funded = frozenset()
    for project in wanted(case):
        if not case.costs[project] and case.obeys(funded | {project}):
            funded |= {project}
    return funded


def greedily(case, funded=frozenset()):
    for project in sorted(wanted(case), key=lambda p: -len(supporters(case, p))):
        if case.allows(funded | {project}):
            funded |= {project}
    return funded


def is_open(case, project, funded):
    return project not in funded and supporters(case, project) and case.obeys(funded | {project})


def shares_buy(case, share):
    """Equal Shares with cost utility, with no completion. The first listed wins a tie."""
    money = [Fraction(share)] * len(case.ballots)
    funded = free_ones(case)
    while True:
        offers = []
        for project in (p for p in case.costs if is_open(case, p, funded)):
            purses, left = sorted(money[v] for v in supporters(case, project)), case.costs[project]
            while purses and purses[0] * len(purses) < left:
                left -= purses.pop(0)
            if purses:
                offers.append((Fraction(left) / len(purses) / case.costs[project], project))
        if not offers:
            return funded
        rate, project = min(offers, key=lambda offer: offer[0])
        for voter in supporters(case, project):
            money[voter] -= min(money[voter], rate * case.costs[project])
        funded |= {project}


def equal_shares(case):
    return greedily(case, shares_buy(case, Fraction(case.budget, len(case.ballots))))


def equal_shares_add1(case):
    share = case.budget // len(case.ballots)
    funded = shares_buy(case, share)
    while any(is_open(case, project, funded) for project in case.costs):
        share += 1
        if case.cost(later := shares_buy(case, share)) > case.budget:
            break
        funded = later
    return funded


def phragmen(case):
    """It stops as soon as any of the projects that are next in line does not fit."""
    loads = [Fraction(0)] * len(case.ballots)
    funded = free_ones(case)
    while times := {
        p: (case.costs[p] + sum(loads[v] for v in supporters(case, p))) / len(supporters(case, p))
        for p in wanted(case)
        if p not in funded and case.obeys(funded | {p})
    }:
        tied = [p for p in times if times[p] == min(times.values())]
        if any(case.cost(funded | {p}) > case.budget for p in tied):
            break
        for voter in supporters(case, tied[0]):
            loads[voter] = times[tied[0]]
        funded |= {tied[0]}
    return funded
