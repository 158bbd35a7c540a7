R = ZZ/65521[x,y, MonomialOrder => Lex];
G = ideal matrix(R, {{
y^6+7*y^3+y^2+25,
x+52417*y^5+39313*y^2+52417*y
}});
