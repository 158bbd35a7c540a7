R = ZZ/101[x1,x2, MonomialOrder => Lex];
G = ideal matrix(R, {{
x2^4+98*x2+1,
x1+100*x2^2
}});
