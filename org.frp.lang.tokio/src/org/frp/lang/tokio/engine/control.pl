% Predicates that take goals, or whole variables.

skip :- length(1).
halt(P) :- #(if P then empty else more).
while P do Q :- if P then (Q && while P do Q) else empty.
X gets Y :- keep(@X = Y).
within(N) :- '$instants'(N, Most), between(0, Most, Length), length(Length).
until(P, Q) :- if Q then true else (P, @until(P, Q)).

once(G) :- call(G), !.
ignore(G) :- (G -> true ; true).
forall(Condition, G) :- \+ (Condition, \+ G).
_ ^ G :- call(G).
repeat.
repeat :- repeat.
retractall(Head) :- retract((Head :- _)), fail.
retractall(_).

bagof(Template, Quantified, Bag) :-
    '$witnesses'(Template, Quantified, Goal, Witnesses),
    findall(Witnesses-Template, Goal, Pairs),
    keysort(Pairs, Sorted),
    findall(Key, member(Key-_, Sorted), Keys),
    sort(Keys, Distinct),
    ( Witnesses == [] -> Pairs \== [] ; member(Witnesses, Distinct) ),
    findall(Item, member(Witnesses-Item, Sorted), Bag).
setof(Template, Goal, Set) :- bagof(Template, Goal, Bag), sort(Bag, Set).
