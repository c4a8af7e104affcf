"""The widget's own wording, by the key that the script passes to `t`."""

from assistant.i18n import LANGUAGES, N_, translator

STRINGS = {
    # The frame
    "title": N_("Coupling selection"),
    "tagline": N_("By the makers' own catalogs"),
    "launch": N_("Find your coupling"),
    "resume": N_("Continue your enquiry"),
    "close": N_("Close the chat"),
    "menu": N_("Menu"),
    "switchLanguage": N_("Switch to English"),
    "languageCode": N_("EN"),
    "progress": N_("Progress"),
    "welcome": N_("The right coupling, in a few questions"),
    "promise": N_("Compare the makers, see the working and take away the filled datasheet."),
    # The chat
    "conversation": N_("Conversation"),
    "you": N_("You:"),
    "assistant": N_("Assistant:"),
    "help": N_("Help with this question"),
    "answer": N_("Your answer"),
    "placeholder": N_("Type or paste here"),
    "example": N_("E.g. {example}"),
    "send": N_("Send"),
    "letters": N_("Type with letters"),
    "units": N_("Unit"),
    "search": N_("Search for the machine"),
    "machines": N_("Machines"),
    "noMachine": N_("Nothing by that name. Try another word, or send it as it is."),
    "other": N_("Other…"),
    "clear": N_("Remove this answer"),
    "offline": N_("No connection. Nothing was lost."),
    "retry": N_("Try again"),
    "gone": N_("That enquiry is no longer available, so we have started a new one."),
    # The results
    "results": N_("Couplings for your drive"),
    "seeResults": N_("Details and PDF"),
    "couplings": N_("Couplings"),
    "noSize": N_("No size to recommend"),
    "seeWhy": N_("See why"),
    "provisional": N_("Provisional"),
    "recommended": N_("Recommended"),
    "alternatives": N_("Other lines"),
    "unsized": N_("Lines with no size ({count})"),
    "working": N_("See the working"),
    "details": N_("Margins and working"),
    "steps": N_("Calculation"),
    "notes": N_("Notes and assumptions"),
    "unchecked": N_("Not checked, for lack of data: {checks}."),
    "failed": N_("Beyond the limit"),
    "specifications": N_("Technical data"),
    "driver": N_("Driving side"),
    "driven": N_("Driven side"),
    "spares": N_("Spare parts"),
    "pdf": N_("PDF"),
    "pdfOf": N_("PDF datasheet: {name}"),
    "datasheet": N_("Download the datasheet (PDF)"),
    "chosenForm": N_("Download the filled form"),
    "installed": N_("Your present coupling: {model}"),
    "estimate": N_("Estimate"),
    "estimated": N_("These values are estimates. Confirm them before you order."),
    "disclaimer": N_("The maker confirms the selection before an order."),
    # Parts and items
    "nearest": N_("To be confirmed"),
    "yourPart": N_("By its code"),
    "spareOnly": N_("Spare part only"),
    "catalogFigures": N_("From the catalog"),
    "moreFigures": N_("Installation and more figures"),
    "installation": N_("Installation"),
    "equivalents": N_("Equivalents in other lines ({count})"),
    "inItsPlace": N_("What can go in its place"),
    "items": N_("Items"),
    "item": N_("Item {number}"),
    "noSizeYet": N_("No size yet"),
    "addItem": N_("Add another item"),
    "copyItem": N_("Copy item {number}"),
    "removeItem": N_("Remove item {number}"),
    "allItems": N_("All items in one PDF"),
    "toQuote": N_("To be quoted"),
    "openPoints": N_("For our team to answer"),
    # The other pages
    "back": N_("Back to the chat"),
    "forms": N_("Forms in PDF"),
    "formsHelp": N_("Each one comes filled in with your answers."),
    "editable": N_("Leave the blanks editable"),
    "review": N_("Review and send"),
    "sentAnswers": N_("What you sent"),
    "reviewHelp": N_("Tap an answer to change it."),
    "change": N_("Change"),
    "add": N_("Add"),
    "more": N_("Add more details"),
    "noContact": N_("With no email or phone number, we cannot get back to you."),
    "consent": N_(
        "I agree that my contact details and answers are kept and used to reply to this enquiry. "
        "I can delete them from this chat's menu."
    ),
    "consentNeeded": N_("Tick the box to send."),
    "submit": N_("Send the enquiry"),
    "sent": N_("Enquiry sent. Keep this number:"),
    "staff": N_("Our team:"),
    "toStaff": N_("Write to our team"),
    "chosen": N_("Our team chose:"),
    "chosenFor": N_("For item {number}, our team chose:"),
    "quotation": N_("Quotation {number}"),
    "restart": N_("Start a new enquiry"),
    "restartWarning": N_(
        "This conversation will no longer open here. Download any PDF that you need first."
    ),
    "erase": N_("Delete my data"),
    "eraseWarning": N_(
        "This deletes the conversation, your answers and your contact details, even if you have "
        "already sent the enquiry. It cannot be undone."
    ),
    "eraseNow": N_("Yes, delete everything"),
    "erased": N_("Your data has been deleted."),
    # Files
    "attach": N_("Attach a photo or a file"),
    "dropHere": N_("Drop the file here"),
    "uploading": N_("Sending…"),
    "readingFile": N_("Reading…"),
    "cancelUpload": N_("Stop sending"),
    "removeFile": N_("Remove {name}"),
    "tooLarge": N_("The file is too large: the limit is {limit} MB."),
    "withPhotos": N_("With the photos"),
    "zoom": N_("Enlarge the picture"),
    "orElse": N_("or"),
    "seenCheck": N_("Does this match the picture?"),
    "seenDiffers": N_("This differs from what I had. Check it against the picture."),
}


def strings_by_language() -> dict[str, dict[str, str]]:
    return {
        language: {key: translator(language)(message) for key, message in STRINGS.items()}
        for language in LANGUAGES
    }
