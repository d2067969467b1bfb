"""The backtest of stock levels. The levels that are published are worked out in SQL."""
