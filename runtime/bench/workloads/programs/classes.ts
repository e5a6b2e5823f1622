// Particles of three classes: private fields and methods, accessors, `super` and short-lived objects.

const PARTICLES = 300;
const STEPS = 150;

class Vector {
  readonly #x: number;
  readonly #y: number;

  constructor(x: number, y: number) {
    this.#x = x;
    this.#y = y;
  }

  get blocks(): number {
    return Math.abs(this.#x) + Math.abs(this.#y);
  }

  plus(other: Vector): Vector {
    return new Vector(this.#x + other.#x, this.#y + other.#y);
  }
}

class Particle {
  static readonly #origin = new Vector(0, 0);
  #position = Particle.#origin;
  #velocity: Vector;

  constructor(speed: number) {
    this.#velocity = new Vector(speed, 0);
  }

  get distance(): number {
    return this.#position.blocks;
  }

  accelerate(change: Vector): void {
    this.#velocity = this.#velocity.plus(change);
  }

  step(): void {
    this.#position = this.#position.plus(this.#velocity);
  }
}

class Falling extends Particle {
  static readonly #gravity = new Vector(0, -1);

  override step(): void {
    this.accelerate(Falling.#gravity);
    super.step();
  }
}

class Hesitant extends Particle {
  #ticks = 0;

  #isReady(): boolean {
    return ++this.#ticks % 2 === 0;
  }

  override step(): void {
    if (this.#isReady()) super.step();
  }
}

export function run(): [number, number] {
  const kinds = [Particle, Falling, Hesitant];
  const particles = Array.from({ length: PARTICLES }, (_, speed) => new kinds[speed % 3](speed));
  for (let step = 0; step < STEPS; step++) {
    for (const particle of particles) particle.step();
  }
  let expected = 0;
  for (let speed = 0; speed < PARTICLES; speed++) {
    const drift = speed * STEPS;
    expected += [drift, drift + (STEPS * (STEPS + 1)) / 2, drift / 2][speed % 3];
  }
  return [particles.reduce((sum, { distance }) => sum + distance, 0), expected];
}
