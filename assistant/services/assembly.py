"""Everything that a running server needs, put together once."""

from functools import partial

from assistant.content import load_content
from assistant.documents import Seller, form_fields, form_title
from assistant.interview import Interviewer
from assistant.services.attaching import Attaching
from assistant.services.background import Background, Job
from assistant.services.consultations import Consultations
from assistant.services.data_folder import open_database
from assistant.services.file_keeping import FileKeeping
from assistant.services.file_reading import FileReading, remove_abandoned_folders
from assistant.services.mailing import Mailing
from assistant.services.outcomes import Outcomes
from assistant.services.paperwork import Paperwork
from assistant.services.pricing import Pricing
from assistant.services.printouts import Printouts
from assistant.services.selections import SelectionCache
from assistant.services.states import States
from assistant.services.summaries import sum_up_older
from assistant.settings import Settings


class Services:
    """Raises `SettingsError` or `ContentError`. It does not connect to the database yet."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.content = load_content(
            settings.catalogs_dir, settings.lines, settings.preferred_makers
        )
        self.seller = Seller.from_settings(settings)
        self.database = open_database(settings)
        self.pricing = Pricing(settings, self.content, self.database)
        self.selections = SelectionCache(self.content)
        self.outcomes = Outcomes(self.content, self.selections)
        self.paperwork = Paperwork(self.content, settings)
        self.printouts = Printouts(self.paperwork, self.outcomes)
        self.mailing = Mailing(settings, self.content, self.database, self.printouts, self.seller)
        fields = {form: form_fields()[form] for form in self.paperwork.forms}
        self.interviewer = Interviewer(
            self.content, self.selections, fields, form_title, settings.seller_phone
        )
        self.states = States(
            self.content.vocabulary, self.interviewer, self.selections, self.outcomes, self.pricing
        )
        self.consultations = Consultations(
            settings, self.content, self.database, self.interviewer, self.outcomes
        )
        self.files = FileReading(settings)
        self.keeping = FileKeeping(settings, self.database)
        self.attaching = Attaching(
            self.database, self.consultations, self.interviewer, self.files, self.keeping
        )
        self.background = Background(self.database)
        summing = partial(sum_up_older, self.database, self.content, self.outcomes)
        self.background.add(Job("summaries", summing, pause_seconds=3600))
        self.background.add(Job("uploads", remove_abandoned_folders, pause_seconds=3600))
        if self.mailing.courier:
            self.background.add(Job("mail", self.mailing.courier.deliver_next, pause_seconds=1))
