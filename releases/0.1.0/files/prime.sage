R.<x,y> = PolynomialRing(GF(65521), 2, order="lex")
G = [R(s) for s in [
"y^6+7*y^3+y^2+25",
"x+52417*y^5+39313*y^2+52417*y"
]]
