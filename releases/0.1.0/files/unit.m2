R = ZZ/101[x,y, MonomialOrder => Lex];
G = ideal matrix(R, {{
1
}});
