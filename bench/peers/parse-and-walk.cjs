require('./parsing.cjs')(require('./names.cjs').walk);
