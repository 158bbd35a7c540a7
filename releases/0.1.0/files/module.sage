# module rank: 2
# module order: pot(lex)
R.<x,y> = PolynomialRing(GF(101), 2, order="lex")
G = [vector(R, [R(e) for e in s]) for s in [
["y^4+9","0"],
["x+67*y^2","0"],
["0","y^4+4"],
["0","x+50*y^2"]
]]
