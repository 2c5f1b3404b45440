import.meta.glob(['../../tests/engine/**/*.test.js', '../../tests/wrong-pass.test.js'], { eager: true });
