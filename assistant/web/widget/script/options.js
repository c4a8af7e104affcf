// What the script tag asks for. BUNDLED is the server's part: seller, languages and style.

const tag = document.currentScript;

export const languages = BUNDLED.languages;

function spokenLanguage(wish) {
  return languages.find((language) => language.slice(0, 2) === wish?.slice(0, 2).toLowerCase());
}

const given = tag.dataset;
const wishes = [given.language, document.documentElement.lang, ...navigator.languages];

export const options = {
  tag,
  server: new URL(".", tag.src).href,
  language: wishes.map(spokenLanguage).find(Boolean) ?? BUNDLED.defaultLanguage,
  mode: ["inline", "page"].includes(given.mode) ? given.mode : "bubble",
  target: given.target,
  name: given.name || BUNDLED.seller.name,
  colour: given.colour || given.color,
  logo: given.logo,
  form: given.form || undefined,
};
