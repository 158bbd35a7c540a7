R.<x,y> = PolynomialRing(GF(101), 2, order="lex")
G = [R(s) for s in [
"1"
]]
