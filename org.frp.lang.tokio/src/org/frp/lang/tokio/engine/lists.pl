% Predicates that are given the present values of their arguments.

append([], List, List).
append([Head|Tail], List, [Head|Rest]) :- append(Tail, List, Rest).

member(Item, [Head|Tail]) :- '$member'(Tail, Item, Head).
'$member'(_, Item, Item).
'$member'([Head|Tail], Item, _) :- '$member'(Tail, Item, Head).
memberchk(Item, List) :- member(Item, List), !.

length(List, N) :- var(N), !, '$count'(List, 0, N).
length([], 0) :- !.
length([_|Tail], N) :- N > 0, M is N - 1, length(Tail, M).
'$count'([], N, N).
'$count'([_|Tail], Before, N) :- After is Before + 1, '$count'(Tail, After, N).

reverse(List, Reversed) :- '$reverse'(List, [], Reversed).
'$reverse'([], Done, Done).
'$reverse'([Head|Tail], Done, Reversed) :- '$reverse'(Tail, [Head|Done], Reversed).

nth0(Index, List, Item) :- '$nth'(List, 0, Index, Item).
nth1(Index, List, Item) :- '$nth'(List, 1, Index, Item).
'$nth'([Item|_], Here, Index, Item) :- Here == Index, !.
'$nth'([Item|_], Index, Index, Item).
'$nth'([_|Tail], Here, Index, Item) :- Next is Here + 1, '$nth'(Tail, Next, Index, Item).

last(List, Item) :- append(_, [Item], List).
select(Item, [Item|Tail], Tail).
select(Item, [Head|Tail], [Head|Rest]) :- select(Item, Tail, Rest).
permutation([], []).
permutation(List, [Head|Tail]) :- select(Head, List, Rest), permutation(Rest, Tail).
numlist(Low, High, List) :- findall(N, between(Low, High, N), List).

sum_list(List, Sum) :- foldl('$apply'(+), List, 0, Sum).
max_list([Head|Tail], Most) :- foldl('$apply'(max), Tail, Head, Most).
min_list([Head|Tail], Least) :- foldl('$apply'(min), Tail, Head, Least).
'$apply'(Function, A, B, Result) :- Term =.. [Function, A, B], Result is Term.

maplist(_, []).
maplist(Goal, [A|As]) :- call(Goal, A), maplist(Goal, As).
maplist(_, [], []).
maplist(Goal, [A|As], [B|Bs]) :- call(Goal, A, B), maplist(Goal, As, Bs).
maplist(_, [], [], []).
maplist(Goal, [A|As], [B|Bs], [C|Cs]) :- call(Goal, A, B, C), maplist(Goal, As, Bs, Cs).
foldl(_, [], Result, Result).
foldl(Goal, [Head|Tail], Before, Result) :-
    call(Goal, Head, Before, After), foldl(Goal, Tail, After, Result).
include(Goal, List, Kept) :- findall(Item, (member(Item, List), once(call(Goal, Item))), Kept).
exclude(Goal, List, Kept) :- findall(Item, (member(Item, List), \+ call(Goal, Item)), Kept).

succ(A, B) :- ( var(A) -> B > 0, A is B - 1 ; B is A + 1 ).
atom_length(Atom, N) :- atom_codes(Atom, Codes), length(Codes, N).
atom_concat(A, B, Whole) :-
    (   var(Whole)
    ->  atom_codes(A, As), atom_codes(B, Bs), append(As, Bs, Codes), atom_codes(Whole, Codes)
    ;   atom_codes(Whole, Codes), append(As, Bs, Codes), atom_codes(A, As), atom_codes(B, Bs)
    ).
atom_chars(Atom, Chars) :-
    (   var(Atom)
    ->  maplist(char_code, Chars, Codes), atom_codes(Atom, Codes)
    ;   atom_codes(Atom, Codes), maplist(char_code, Chars, Codes)
    ).
char_code(Char, Code) :- atom_codes(Char, [Code]).
number_codes(Number, Codes) :- name(Number, Codes), number(Number).
